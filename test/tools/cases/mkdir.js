const bsd = [
  ['mkdir 2>/dev/null; echo $?', '64\n'],
  ['mkdir d; mkdir d 2>&1; :', 'mkdir: d: File exists\n', 'errors/other-words'],
  ['mkdir a/b/c 2>&1; :', 'mkdir: a/b: No such file or directory\n'],
  [': >f; mkdir -p d f/g/h 2>&1; ls', 'mkdir: f: Not a directory\nd\nf\n'],
  ['mkdir -pv -m 700 a/b; ls -ld a/b | cut -c1-10', 'a\na/b\ndrwx------\n'],
  ['mkdir -m =700 d', false, 'mode/no-sign-before-number'],
]

export default {
  'macos': bsd,
  'macos@12': [['mkdir -v d', "mkdir: created directory 'd'\n"]],
  'freebsd': bsd,
  'openbsd': [['mkdir -v d', false, 'mkdir/no-v']],
  'netbsd': [['mkdir -v d', false, 'mkdir/no-v']],
}
