export default {
  macos: [[': >f; rm f -f', false, 'getopt/stops-at-operand']],
}
