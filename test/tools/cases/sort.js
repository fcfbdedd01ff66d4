const raw = String.raw

export default {
  'macos@10.10': [['echo a | sort -V', false, 'sort/no-V']],
  'macos': [
    [raw`printf 'a 2\nb 1\n' | sort +1 -2`, 'b 1\na 2\n'],
    ['sort nope 2>&1; echo $?', 'sort: No such file or directory\n2\n'],
    [raw`printf 'a\n\377\n' | LC_ALL=C.UTF-8 sort`, false, 'sort/refuses-bad-utf-8'],
    [raw`printf 'é\na\n' | LC_ALL=C.UTF-8 sort`, 'a\né\n'],
    ['sort --version', '2.3-Apple\n'],
    ['echo a | sort --sort=version', false, 'sort/version-is-no-order'],
    [raw`printf 'at2\nbt1\n' | sort -t '\t' -k 2`, 'bt1\nat2\n', 'sort/drops-the-backslash'],
  ],
  'solaris': [[raw`printf 'b\na\n' | sort -z 100 -y`, 'a\nb\n']],
  'openbsd': [
    [raw`printf '1.10\n1.9\n' | sort -V`, '1.9\n1.10\n'],
    ['sort --version', '2.3-OpenBSD\n'],
  ],
  'netbsd': [
    ['sort -V /dev/null', false, 'sort/no-V'],
    ['sort -z /dev/null', false, 'sort/no-z'],
    ['seq 2 >f; sort -r f -o g; cat g', '2\n1\n'],
  ],
}
