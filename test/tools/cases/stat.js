const openAndNetBsd = [
  [': >f; stat -c %s f', false, 'stat/no-c'],
  ['echo a >f; stat -f %z f', '2\n', 'stat/other-formats'],
]

export default {
  macos: [
    [': >f; chmod 640 f; stat -f %A f', '640\n'],
    ['stat -l -f %z . 2>&1; echo $?', "stat: can't use format 'l' with 'f'\n1\n"],
    [': >f; stat f/g 2>&1 || :', 'stat: f/g: stat: Not a directory\n'],
    ['touch -t 202001020304 f; stat -x f | grep Modify', 'Modify: Thu Jan  2 03:04:00 2020\n'],
  ],
  freebsd: [
    ['stat none 2>&1 || :', 'stat: none: No such file or directory\n'],
    ['stat -h .', false, 'not simulated: stat -h'],
  ],
  openbsd: [...openAndNetBsd, [': >f; set -- $(stat -r f); echo $#', '15\n']],
  netbsd: [...openAndNetBsd, ['stat f 2>&1; :', 'stat: f: lstat: No such file or directory\n']],
}
