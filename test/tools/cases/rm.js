const bsd = [
  [': >f; rm f -f', false, 'getopt/stops-at-operand'],
  ['rm 2>/dev/null; echo $?; rm -f; echo $?', '64\n0\n'],
  ['rm -r no/f 2>&1; echo $?', 'rm: no/f: No such file or directory\n1\n', 'errors/other-words'],
  ['mkdir d; rm -f d 2>&1; :', 'rm: d: is a directory\n'],
  ['mkdir d; rm -r d/. 2>&1; :', 'rm: "." and ".." may not be removed\n'],
  ['mkdir d; : >d/f; rm -d d 2>&1; rm -Pxrv d', 'rm: d: Directory not empty\nd/f\nd\n'],
  [': >f; : >g; rm -f f/x g 2>&1; ls', 'rm: f/x: Not a directory\nf\n', 'rm/f-forgives-only-absence'],
  ['mkdir d; echo n | rm -Irf d 2>/dev/null; echo $?; ls', '1\nd\n', 'rm/I-fails-when-refused'],
  ['mkdir d; : >f; rm -I f && echo y | rm -Ir d 2>/dev/null && ls', ''],
  ['rm -W f 2>&1; :', 'shport: not simulated: rm -W\n'],
]

export default {
  'macos': bsd,
  'macos@12': [[': >f; rm -I f', false, 'rm/no-I']],
  'freebsd': bsd,
  'openbsd': [[': >f; rm -f f/g', false, 'rm/f-forgives-only-absence']],
  'netbsd': [
    [': >f; rm -f f/g', ''],
    [': >f; rm -I f', false, 'rm/no-I'],
  ],
  'illumos': [
    ['mkdir d; rm d -r', false, 'getopt/stops-at-operand'],
    ['top=$PWD; mkdir -p d/e; cd d/e; rm -rf "$top/d"', false, 'rm/spares-working-folder'],
    ['mkdir -p d/e; rm -rf "$PWD/d"; ls', ''],
  ],
}
