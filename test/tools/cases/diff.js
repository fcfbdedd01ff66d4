const raw = String.raw

export default {
  solaris: [[': >f; diff -u f f', 'No differences encountered\n', 'diff/says-no-differences']],
  macos: [
    [
      'echo a >f; : >g; touch -t 202001020304 f; diff -u f g | sed 1q',
      '--- f\t2020-01-02 03:04:00\n',
      'diff/whole-seconds',
    ],
    ['echo a >f; diff -u f - <f; diff -u f f; diff -u0 f /dev/null >/dev/null; echo $?', '1\n'],
    [': >f; diff -q -u f f', false, 'diff/one-format-only'],
    ["echo a >f; echo b >g; diff -I 'a|b' f g", '', 'diff/patterns-are-extended'],
    ['diff --version', 'Apple diff (based on FreeBSD diff)\n'],
  ],

  openbsd: [
    [': >f; diff --strip-trailing-cr f f', false, 'diff/no--strip-trailing-cr'],
    [': >f; diff -B f f', false, 'diff/no-B'],
    ['echo a >f; echo b >g; diff -qu f g | tail -n 2', '-a\n+b\n', 'diff/last-format-wins'],
    ['echo a >f; echo b >g; diff -uq f g; :', 'Files f and g differ\n'],
    ["echo a >f; echo b >g; diff -I 'a|b' f g", '', 'diff/patterns-are-extended'],
  ],
  netbsd: [
    [': >f; diff --color f f', false, 'diff/no--color'],
    [': >f; diff -Z f f', false, 'diff/no-Z'],
    ['echo a >f; echo b >g; diff f g --old-line-format= --new-line-format=%L; :', 'b\n'],
    [raw`echo a >f; echo b >g; diff -I 'a\|b' f g`, ''],
    ['diff --version', 'diff (GNU diffutils) 2.8.1\n'],
  ],
  illumos: [
    [': >f; diff -u f f', 'No differences encountered\n', 'diff/says-no-differences'],
    [': >f; diff -q f f', ''],
    [': >f; diff -N f f', false, 'diff/no-N'],
  ],
}
