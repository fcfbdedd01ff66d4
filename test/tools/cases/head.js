const raw = String.raw

export default {
  macos: [
    ['head -c 1K /dev/null', false, 'head/no-suffixes'],
    ['head nope 2>&1; head . 2>&1; echo $?', 'head: nope: No such file or directory\nhead: Error reading .\n1\n'],
    ['echo abc | head -2c', false, 'head/no-suffixes'],
  ],
  freebsd: [
    ['head -c 1kb /dev/zero | wc -c', '    1024\n'],
    ['echo a | head -v', 'a\n'],
  ],
  solaris: [
    ['echo a | head -0', ''],
    [raw`printf 'a\nb\n' >f; head f -1`, 'a\n'],
  ],
  openbsd: [
    ['echo abc | head -c 1', false, 'head/no-c'],
    ['echo a | head -n 0', false, 'head/no-zero-count'],
    ['echo a | head -1', 'a\n'],
    ['echo a | head -', false, 'operand/dash-is-a-file'],
  ],
  netbsd: [
    ['echo abc | head -c 2', 'ab'],
    ['echo abc | head -c 1k', false, 'head/no-suffixes'],
  ],
  illumos: [
    ['echo abc | head -c 2', 'ab'],
    ['echo a | head -n -1', false, 'head/no-negative-count'],
    ['echo abc | head -c 1k', 'a', 'head/no-suffixes'],
  ],
}
