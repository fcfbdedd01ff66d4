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
}
