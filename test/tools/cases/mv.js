const two = 'echo a >x; echo b >y'
const missing = 'No such file or directory'

const bsd = [
  ['mv x 2>/dev/null; echo $?', '64\n'],
  ['mv x y 2>&1; echo $?', `mv: rename x to y: ${missing}\n1\n`, 'errors/other-words'],
  ['mkdir d; : >y; mv x y d 2>&1; ls d', `mv: rename x to d/x: ${missing}\ny\n`],
  [': >x; mv x no/y 2>&1; :', `mv: rename x to no/y: ${missing}\n`],
  [`${two}; mv x y z 2>&1; :`, 'mv: z is not a directory\n'],
  ['mkdir d; mv d d/e 2>&1; :', 'mv: rename d to d/e: Invalid argument\n'],
  ['mkdir -p d e/d/f; mv d e 2>&1; :', 'mv: rename d to e/d: Directory not empty\n'],
  [`${two}; mv -nv x y && cat y`, 'y not overwritten\nb\n'],
  [`${two}; mv -nfv x y && cat y`, 'x -> y\na\n', 'verbose/names-only'],
  [`${two}; echo n | mv -i x y 2>&1 && cat y`, 'overwrite y? (y/n [n]) not overwritten\nb\n'],
  [': >x; mv x/y z 2>&1; :', 'mv: rename x/y to z: Not a directory\n'],
  [': >x; mv x x && ls', 'x\n', 'mv/renames-onto-itself'],
  ['mkdir d e; ln -s d l; ln -s e m; mv -h m l && readlink l', 'e\n'],
  ['mkdir d e; ln -s no l; mv l d/ && mv d/ e && mv e/ g/ && ls g/d', 'l\n'],
]

export default {
  'macos': [...bsd, [': >x; mv x . 2>&1; echo $?', 'mv: x and ./x are identical\n2\n']],
  'macos@12': [[': >x; mv -h x y', false, 'mv/no-h']],
  'freebsd': [...bsd, [': >x; mv x .', '']],
  'openbsd': [
    [': >a; mv -n a b', false, 'mv/no-n'],
    [': >a; mv -v a b', 'a -> b\n'],
  ],
  'netbsd': [
    [': >a; mv -n a b', false, 'mv/no-n'],
    [': >a; mv a a', '', 'mv/renames-onto-itself'],
  ],
  'illumos': [
    [': >a; mv -v a b', false, 'mv/no-v'],
    ['mkdir a b; mv -T a b; ls . b', '.:\nb\n\nb:\n'],
  ],
}
