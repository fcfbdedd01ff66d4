export default {
  macos: [
    ['echo a >f; echo b | cmp - f; echo $?', 'stdin f differ: char 1, line 1\n1\n', 'cmp/other-words'],
    ['echo a >f; : >g; cmp f g 2>&1 >/dev/null; :', 'cmp: EOF on g\n'],
    [': >f; cmp f <f', false, 'cmp/needs-two-files'],
    ['echo a >f; echo ab >g; cmp -n 1 f g && cmp -s -n 1 f g', false, 'cmp/s-compares-sizes'],
    [': >f; : >g; ln -s f l; ln -s g m; cmp l m; cmp -h l m; :', 'l m differ: char 1, line 1\n'],
  ],

  openbsd: [
    [': >f; cmp -n 1 f f', false, 'cmp/no-n'],
    [': >f; cmp --silent f f', false, 'cmp/no--silent'],
    ['echo a >f; echo b | cmp f -; :', 'f stdin differ: char 1, line 1\n', 'cmp/other-words'],
  ],
  netbsd: [
    [': >f; cmp -c f f', ''],
    [': >f; cmp f <f', false, 'cmp/needs-two-files'],
  ],
}
