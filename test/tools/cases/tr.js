const raw = String.raw

export default {
  macos: [
    ["echo a_b-c.d | tr -d '_-.'", 'abcd\n'],
    ["echo ab | tr a-z '[:upper:]'", 'AB\n'],
    [raw`echo 'a12 b' | tr -cs 'a-z\n' _`, 'a_b\n'],
    ["echo aab1 | tr -ds 1 a; echo abc | tr a-c '[x*]'", 'ab\nxxx\n'],
    ["echo a | tr -d '[ab*]'", false, 'tr/star-in-brackets'],
    ["echo é | LC_ALL=C.UTF-8 tr '[:lower:]' '[:upper:]'", 'É\n', 'tr/reads-characters'],
    [raw`LC_ALL=C.UTF-8 tr '\0' ─ </dev/zero | head -c 6`, '──', 'tr/reads-characters'],
    [raw`yes éa | head -n 50000 | LC_ALL=C.UTF-8 tr -d 'é\n' | wc -c`, '   50000\n'],

    [raw`printf 'a\n\377\na\n' | LC_ALL=en_US.UTF-8 tr a b; echo $?`, 'b\n1\n', 'tr/refuses-bad-utf-8'],
    ['echo a | LC_ALL=en_US.UTF-8 tr a', false],
    ['LC_ALL=en_US.UTF-8 tr a b <.', false],
    [raw`printf 'é\n' | LC_ALL=en_US.UTF-8 tr a b`, 'é\n'],
  ],
  solaris: [["echo abz | tr a-z A-Z; echo abz | tr '[a-z]' '[A-Z]'", 'AbZ\nABZ\n', 'tr/ranges-need-brackets']],
  freebsd: [
    ['echo é | LC_ALL=C.UTF-8 tr é e', 'e\n', 'tr/reads-characters'],
    [raw`printf 'a\303' | LC_ALL=C.UTF-8 tr a b; echo $?`, 'b1\n', 'tr/refuses-bad-utf-8'],
  ],

  openbsd: [
    ["echo a | tr '[a*]' b", false, 'tr/star-in-brackets'],
    ['echo é | LC_ALL=C.UTF-8 tr é e', 'ee\n'],
    ['echo a | tr -t a b', false, 'tr/no-t'],
  ],
  netbsd: [
    ['echo a | tr -C a b', false, 'tr/no-C'],
    ['echo abc | tr a-c x', 'xxx\n'],
  ],
}
