const file = 'printf abc >f; touch -t 202001020304 f'
const hideIds = "sed 's/^\\(.\\{14\\}\\)[0-9]*\\( *\\)[0-9]*/\\1U\\2G/'"

export default {
  macos: [
    ['ls nothing 2>&1; echo $?', 'ls: nothing: No such file or directory\n1\n', 'ls/fails-with-1'],
    [`${file}; ls -n f | ${hideIds}`, '-rw-r--r--  1 U  G  3 Jan  2  2020 f\n', 'ls/wider-mode'],
    [`${file}; ls -nOh f | ${hideIds}`, '-rw-r--r--  1 U  G  -    3B Jan  2  2020 f\n'],
    [`${file}; ls -l1`, 'f\n', 'ls/last-format-wins'],
    [': >a; : >b; touch -a -t 202001010000 a; ls -u; ls -ut', 'a\nb\nb\na\n', 'ls/time-needs-t'],
    [
      'head -c 9000 /dev/urandom >f; sync; set -- $(ls -s f) $(ls -sk f); echo $(($1 / $3))',
      '2\n',
      'ls/counts-512-bytes',
    ],
    ['ls -aA', '.\n..\n'],
    [`${file}; ls -fl f | cut -c1-4`, '-rw-\n'],
    ['ls -X', false, 'not simulated: ls -X'],
  ],
  freebsd: [
    [`${file}; ls -no f | ${hideIds}`, '-rw-r--r--  1 U G - 3 Jan  2  2020 f\n'],
    [': >a; : >b; ls -C; ls -sh', 'a\tb\n0 a\n0 b\n'],
    [': >a10; : >a9; ls -v', 'a9\na10\n'],
  ],
  openbsd: [
    ['ls -G', false, 'ls/no-G'],
    ['mkdir d; ls -R d', 'd:\n'],
    ['ls f 2>/dev/null; echo $?', '1\n', 'ls/fails-with-1'],
  ],
  netbsd: [
    ['ls --color', false],
    ['mkdir d; : >d/f; ls -R d', 'f\n', 'ls/no-first-heading'],
    [': >f; ls -o', 'f\n', 'ls/o-is-not-long'],
  ],
}
