const rows = [
  ['getopt ab:c -a -b x -cbz -- -c f', ' -a -b x -c -b z -- -c f\n'],
  ["getopt a: -a 'x y' 'p q'", ' -a x y -- p q\n'],
  ['getopt ab f -a', ' -- f -a\n', 'getopt/stops-at-operand'],
  ['getopt -o v -l verbose -- --verbose', ' -- v -l verbose -- --verbose\n', 'getopt/takes-only-letters'],
  ['getopt -T; echo $?', ' --\n0\n', 'getopt/takes-only-letters'],
  ['getopt a -xa 2>&1; echo $?', 'getopt: illegal option -- x\n -a --\n1\n'],
  ['getopt a: -a 2>&1; echo $?', 'getopt: option requires an argument -- a\n --\n1\n'],
  ['getopt :a -x 2>&1; echo $?', ' --\n1\n'],
]

export default {
  macos: rows,
  freebsd: rows,
  openbsd: [['getopt -o a -- -a', ' -- a -- -a\n', 'getopt/takes-only-letters']],
  illumos: [
    ['getopt ab: -a -b c d', '-a -b c -- d \n'],
    ['getopt a -x; echo $?', '2\n'],
  ],
}
