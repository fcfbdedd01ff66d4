const bsd = [
  ['mkdir -p a/b/c; rmdir -pv a/b/c/', 'a/b/c/\na/b\na\n', 'verbose/names-only'],
  ['mkdir -p a/.b c; rmdir -v a c 2>&1; echo $?', 'rmdir: a: Directory not empty\nc\n1\n'],
]

export default {
  'macos': bsd,
  'macos@12': [['mkdir d; rmdir -v d', false, 'rmdir/no-v']],
  'freebsd': [...bsd, ['rmdir 2>/dev/null; echo $?', '2\n']],
  'solaris': [['mkdir -p a/b c; rmdir -ps a/b && rmdir -s c && ls', '']],
  'openbsd': [['mkdir d; rmdir -v d', false, 'rmdir/no-v']],
  'netbsd': [['mkdir d; rmdir -v d', 'd\n']],
}
