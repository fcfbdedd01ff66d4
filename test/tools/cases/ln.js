const bsd = [
  [': >y; ln -s x y 2>&1; echo $?', 'ln: y: File exists\n1\n', 'errors/other-words'],
  ['ln x y 2>&1; mkdir d; ln d e 2>&1; :', 'ln: x: No such file or directory\nln: d: Is a directory\n'],
  [
    ': >x; ln x no/y 2>&1; ln -f x x 2>&1; :',
    'ln: no/y: No such file or directory\nln: x and x are the same directory entry\n',
  ],
  [': >x; ln -s x l; ln l y; ln -P l z; test ! -h y && test -h z', '', 'ln/follows-symlink'],
  [': >x; ln -v x y; ln -sv x z', 'y => x\nz -> x\n'],
  ['mkdir d; ln -s d l; ln -shf e l; readlink l', 'e\n'],
  ['mkdir d; ln -sF x d && readlink d', 'x\n'],
  ['mkdir -p d/e; ln -sF x d 2>&1; :', 'ln: d: Directory not empty\n'],
  [': >y; echo n | ln -si x y 2>&1; echo $?', 'replace y? not replaced\n1\n', 'ln/fails-when-refused'],
  [': >y; echo y | ln -si x y 2>/dev/null; readlink y', 'x\n'],
  ['mkdir d; : >d/x; ln -sw x d/l 2>&1; ln -sw x l 2>&1', 'ln: warning: x: No such file or directory\n'],
  ['mkdir d; : >d/x; ln -s d/x; readlink x', 'd/x\n'],
]

export default {
  'macos': bsd,
  'macos@12': [[': >x; ln -P x y', false, 'ln/no-P']],
  'freebsd': bsd,
  'solaris': [['mkdir d; ln -s d l; ln -sfn e l; ls d', 'e\n', 'ln/ignores-n']],
  'openbsd': [
    ['ln -sv a b', false, 'ln/no-v'],
    [': >f; ln -s f l; ln l m; test ! -h m', '', 'ln/follows-symlink'],
  ],
  'netbsd': [
    ['ln -sv a b', 'b -> a\n'],
    ['ln -sT a b', false, 'ln/no-T'],
  ],
  'illumos': [
    ['mkdir d; ln -s d l; ln -sfn x l; ls d', 'x\n', 'ln/ignores-n'],
    ['mkdir d; ln -s d l; ln -sfT x l; ls d', ''],
  ],
}
