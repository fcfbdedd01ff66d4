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
}
