const missing = 'No such file or directory'
const shape = "sed 's/[[:alnum:]]/x/g'"

const bsd = [
  ['mktemp -d no/a.XXXXXX 2>&1 | cut -d. -f1', 'mktemp: mkdtemp failed on no/a\n', 'errors/other-words'],
  [
    'mktemp no/a 2>&1; : >b; mktemp b 2>&1; :',
    `mktemp: mkstemp failed on no/a: ${missing}\nmktemp: mkstemp failed on b: File exists\n`,
  ],
  ['mktemp -q no/a.XXX 2>&1; echo $?', '1\n'],
  ['mktemp -u no/a.XXX', false],
  [`mktemp -u a.XXX | ${shape}; ls`, 'x.xxx\n'],
  [`mkdir d; mktemp -p d/ -t a | ${shape}`, 'x/x.xxxxxxxxxx\n'],
]
const usesTmpdir = 'mkdir t; TMPDIR=$PWD/t mktemp -u | grep -q "^$PWD/t/"'

export default {
  'macos': bsd,
  'macos@12': [
    [usesTmpdir, false, 'mktemp/ignores-TMPDIR'],
    [`basename "$(mktemp -ut a)" | ${shape}`, 'x.xxxxxxxx\n'],
  ],
  'macos@10.10': [['mktemp -d', false, 'mktemp/needs-a-template']],
  'freebsd': [...bsd, [usesTmpdir, '']],
  'solaris': [['mkdir d t; TMPDIR=t mktemp -p d a.XXXXXX | cut -d. -f1', 't/a\n', 'mktemp/TMPDIR-beats-p']],
  'openbsd': [
    ['mktemp a.XXX', false, 'mktemp/needs-six-Xs'],
    ['mktemp -d -t a', false, 'mktemp/needs-six-Xs'],
    ['mktemp -q a 2>&1; echo $?', '1\n'],
    [`mktemp a.XXXXXX.c | ${shape}`, 'x.xxxxxx.x\n'],
    [`mkdir d t; TMPDIR=t mktemp -p d | ${shape}; ls d`, 'x/xxx.xxxxxxxxxx\n', 'mktemp/TMPDIR-beats-p'],
  ],
  'netbsd': [
    ['mktemp a.XXXXXX.c', 'a.XXXXXX.c\n', 'mktemp/only-trailing-Xs'],
    [`mkdir t; TMPDIR=t mktemp | ${shape}`, 'x/xxxxxx.xxxxxxxx\n'],
    ['mktemp --tmpdir', false],
  ],
}
