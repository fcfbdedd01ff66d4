export default {
  macos: [['head -c 1K /dev/null', false, 'head/no-suffixes']],
}
