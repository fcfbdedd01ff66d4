const raw = String.raw

export default {
  macos: [
    ["printf a | od -An -tx1 | tr -s ' '", ' 61 \n\n'],
    ["printf ab | od -Ad -c -tx1 | tr -s ' '", '0000000 a b \n 61 62 \n0000002\n'],
    ["export LC_ALL=C.UTF-8; printf é | od -c | tr -s ' '", '0000000 é ** \n0000002\n'],
    ['echo a | od -j 5', false],
    ['echo a | od -tx1z', false, 'od/no-z-suffix'],
  ],
  freebsd: [
    ['od -N 34 /dev/zero | cut -c 1-7', '0000000\n*\n0000040\n0000042\n'],
    [
      raw`printf '\377\377\1\2' >f; od -An -td2 -N 2 f | tr -d ' '; od -b f +3 | tr -s ' '`,
      '-1\n0000003 002 \n0000004\n',
    ],
  ],
  solaris: [['printf a | od -An -C', '   a\n']],
  openbsd: [
    ['printf A | od -An -tu1 | tr -d " "', '065\n', 'od/pads-with-zeros'],
    ['printf AB | od -An -tx1 | tr -s " "', ' 41 42 \n', 'od/wider-columns'],
  ],
  netbsd: [
    ['printf AB | od -An -tu2 | tr -d " "', '16961\n'],
    ['od -w1 /dev/null', false, 'od/no-w'],
  ],
}
