const rows = [
  ['lockf l sh -c "ls; exit 3"; echo $?; ls', 'l\n3\n'],
  ['echo a >l; lockf -kw l cat l; ls', 'a\nl\n'],
  ['lockf l lockf -t 0 l true 2>&1; echo $?', 'lockf: l: already locked\n75\n'],
  ['lockf l lockf -s -t 0 l true 2>&1; echo $?', '75\n'],
  [
    'lockf -n l true; echo $?; lockf none/l true; echo $?; lockf l; echo $?; lockf l no-such; echo $?',
    '69\n73\n64\n1\n',
  ],
  ['exec 8>l; lockf 8 && lockf -s -t 0 l true; echo $?', '75\n'],
  [
    "echo 0 >n; for i in 1 2 3 4; do lockf l sh -c 'n=$(cat n); sleep 0.05; echo $((n + 1)) >n' & done; wait; cat n",
    '4\n',
  ],
]

export default {
  'macos': [
    ...rows,
    ['shlock -f l -p $$ && test "$(cat l)" = $$ && shlock -f l && ! shlock -p 1 -f l && ls', 'l\n'],
    ['echo 99999999 >l; ! shlock -f l && shlock -f l -p $$ && test "$(cat l)" = $$', ''],
    ['shlock -p 1', false],
  ],
  'macos@13': [['exec 8>l; lockf 8', false, 'lockf/needs-a-command']],
  'freebsd': rows,
}
