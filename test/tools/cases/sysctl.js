export default {
  macos: [['test "$(sysctl -n hw.ncpu)" -ge 1', '']],
}
