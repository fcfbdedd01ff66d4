const bsd = [
  ['readlink -f no', false, 'readlink/path-must-exist'],
  ['ln -s no l; { readlink -f l; echo $?; } | sed "s,.*/,,"', 'no\n1\n', 'readlink/path-must-exist'],
  ['ln -s a l; ln -s b m; readlink -n l m 2>&1', 'ab'],
  ['readlink 2>&1; echo $?', '1\n'],
]

export default {
  'macos': bsd,
  'macos@12': [['readlink -f .', false, 'readlink/no-f']],
  'freebsd': bsd,
  'openbsd': [
    ['readlink -f none', false, 'readlink/path-must-exist'],
    ['ln -s f a; readlink a a', false, 'readlink/one-operand'],
    ['readlink -e .', false, 'readlink/no-e'],
  ],
  'netbsd': [
    ['ln -s f a; readlink -f a; echo $?', '1\n', 'readlink/path-must-exist'],
    ['ln -s f a; readlink -q a a', 'f\nf\n'],
  ],
}
