const raw = String.raw

export default {
  'macos': [
    [
      raw`printf 'a\0\n' >f; grep a f 2>/dev/null; grep -c a f`,
      'Binary file f matches\n1\n',
      'grep/binary-notice-is-output',
    ],
    ['grep a nothing 2>&1 >/dev/null; echo $?', 'grep: nothing: No such file or directory\n2\n'],
    [raw`printf 'a\351\n' | LC_ALL=C.UTF-8 grep a | wc -c`, '       3\n'],
    ['echo hit | gzip >f.gz; echo hit >g; grep -Z hit f.gz g', 'f.gz:hit\ng:hit\n', 'grep/Z-decompresses'],
    ['echo hit | gzip | zgrep -c hit; zgrep hit nothing; echo $?', '1\n2\n'],
    ['mkdir d; echo a >d/f; ln -s d l; grep -r a l || grep -r a l/', 'l/f:a\n', 'grep/r-skips-named-symlinks'],
    ['echo a >f; grep -r a f; grep -hH a f', 'f:a\na\n', 'grep/r-always-names-files'],
    ['mkdir -p d/e; echo a | tee d/f >d/e/g; grep -r --exclude-dir=d/e a d', 'd/f:a\n', 'grep/filters-match-paths'],
    ["echo a | tee f.c f.h >g; grep -r --exclude='*.h' --include='*.c' a .", './f.c:a\n'],
    ['echo a >f; grep -lc a f', '1\nf\n', 'grep/counts-and-lists'],
    ["echo abab | grep -oE 'a.*?b'", 'ab\nab\n', 'regex/perl-forms'],
    ["echo AC | grep -E '(?i)^(?:a|b)c'", 'AC\n', 'regex/perl-forms'],
    [raw`echo a | grep 'a$\|b'`, false, 'regex/dollar-ends-no-alternative'],
    ["echo a | grep -E '*a'", false, 'regex/misplaced-repeat'],
    ["echo a | grep -E 'a{,2}'", false, 'regex/limited-counts'],
    ['echo a | GREP_OPTIONS=-n grep --color=always a', '1:\x1b[01;31m\x1b[Ka\x1b[m\x1b[K\n'],
    ['grep --help 2>/dev/null; echo $?', '2\n'],
    [raw`echo a1 | grep -o '\d'`, '1\n', 'regex/enhanced-escapes'],
  ],
  'freebsd': [
    ['echo a >f; echo b >g; grep -L a f g; echo $?', 'g\n1\n', 'grep/L-succeeds-if-it-lists'],
    [raw`echo d | grep '\d'`, false, 'regex/letter-escapes-refused'],
    ["echo 'f() {' | grep -E ' {'", false, 'regex/brace-must-count'],
    ["echo a | grep -E '(a|)'", false, 'regex/no-empty-alternative'],

    [raw`echo 'a b' | grep -o 'a\sb\|c'`, 'a b\n'],
    ['echo a >f; grep -L b f', 'f\n', 'grep/L-succeeds-if-it-lists'],
    ['mkdir d; echo a >d/f; grep -r a', './d/f:a\n', 'grep/r-starts-at-dot'],
  ],
  'solaris': [
    [raw`echo a | egrep '\<a'`, false, 'regex/no-extended-word-anchors'],
    ['echo a | grep a -', false, 'grep/dash-is-a-file'],
    ['echo a | egrep -s a', '', 'grep/s-is-quiet'],
    ['echo a | egrep -e a -e b', false, 'grep/last-pattern-wins'],
    ["echo a | grep 'a\nb'", false, 'grep/one-line-pattern'],
    ["echo 1 | grep '[[:digit:]]'", false, 'regex/no-classes'],
  ],
  'posix': [['echo a | grep -o a', false, 'grep/no-o']],
  'macos@11': [
    ['echo a | grep -z a', false, 'grep/no-z'],
    ['grep --version', 'grep (BSD grep) 2.5.1-FreeBSD\n'],
  ],
}
