export default {
  macos: [
    ['yes a b | head -n 1', 'a\n', 'yes/repeats-one-word'],
    ['yes --help | head -n 1', '--help\n'],
  ],
  freebsd: [['yes a b | head -n 1; yes | head -n 1', 'a b\ny\n']],
}
