const time = 'date -r f +%FT%T'
const asOperand = ['touch 0102030499 f && ls', 'f\n', 'touch/first-operand-is-a-time']

const bsd = [
  asOperand,
  [`touch 0102030499 f; ${time}`, '1999-01-02T03:04:00\n'],
  ['touch 20200101 && ls', '20200101\n'],
  ['touch no/f 2>&1; echo $?', 'touch: no/f: No such file or directory\n1\n', 'errors/other-words'],
  ['touch -h f && touch -A 01 g && touch - && ls', '-\n'],
  [`touch -t 202013312400.00 f; ${time}`, '2021-02-01T00:00:00\n'],
  [`touch -t 202001310102.03 f; ${time}`, '2020-01-31T01:02:03\n'],
  [`: >g; touch -r g -d 2001-02-03T04:05:06Z f; touch -A -0106 f; ${time}`, '2001-02-03T04:04:00\n'],
  [`touch -t 2002290102 f; ${time}; touch -t 02300102 f; date -r f +%m`, '2020-02-29T01:02:00\n03\n'],
  ['touch -t 2020 f', false],
]

export default {
  macos: bsd,
  freebsd: bsd,
  solaris: [asOperand],
  posix: [['touch 01020304 f; ls', '01020304\nf\n']],
  openbsd: [
    ['touch -h f', false, 'touch/no-h'],
    ['touch -d yesterday f', false, 'touch/d-takes-only-iso'],
  ],
  netbsd: [['touch f --date yesterday; ls', 'f\n']],
}
