export default {
  macos: [
    ['jot 3; jot - 5 3; jot 3 0 1.0', '1\n2\n3\n5\n4\n3\n0.0\n0.5\n1.0\n'],
    ["jot -b x -s '' 3; jot -c -n -s , 3 a", 'xxx\na,b,c'],
    ['jot -w f%02d 2 9; jot -w n 1', 'f09\nf10\nn1\n'],
    ['jot -r 200 1 2 | sort -u', '1\n2\n'],
    ['jot 0 | head -n 2', '1\n2\n'],
    ['jot - 1 5 -1', false],
    ['jot -w %s 1', false],
  ],
  openbsd: [['jot 3', '1\n2\n3\n']],
  netbsd: [['jot -s , 2 5', '5,6\n']],
}
