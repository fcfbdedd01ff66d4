export default {
  illumos: [['test "$(psrinfo | grep -c on-line)" -eq "$(psrinfo -p)"', '']],
}
