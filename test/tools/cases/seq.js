const raw = String.raw

export default {
  'macos': [
    ['seq -s, 3', '1,2,3,', 'seq/separator-ends-each'],
    ['seq 999999 1000000', '999999\n1e+06\n1e+06\n', 'seq/repeats-the-last'],
    ['seq -w 0.5 0.25 1; seq -w -f %g 9 10', '0.50\n0.75\n1.00\n9\n10\n'],
    ['seq -f %d 1', false],
  ],
  'macos@12': [['seq --separator=, 2', false, 'seq/no--separator']],
  'freebsd': [
    ['seq 1 0.1 1.2', '1\n1.1\n1.2\n'],
    [raw`seq -s '\055' 2`, '1-2\n'],
  ],
  'openbsd': [
    ['seq 0', '1\n0\n', 'seq/counts-down'],
    ['seq -s , 3', '1,2,3\n'],
  ],
  'netbsd': [
    ['seq -s , -t . 3', '1,2,3.'],
    ['seq 1000000 1000000', '1e+06\n', 'seq/shortest-form'],
  ],
}
