const records = '0+1 records in\n0+1 records out\n'

export default {
  'macos': [
    ['printf 0123456789abcdefg | dd bs=1 skip=0x10 2>/dev/null', 'g'],
    ['printf 0123456789 | dd bs=1 iseek=010 status=none; printf abcdef | dd bs=1w count=1 status=none', '89abcd'],
    [
      "echo a | dd of=f 2>&1 | sed 's/in [0-9]*[.][0-9]* secs ([0-9]* /in T secs (R /'",
      `${records}2 bytes transferred in T secs (R bytes/sec)\n`,
      'dd/other-summary',
    ],
    [
      'printf a | dd ibs=4 obs=4 conv=osync of=f status=noxfer 2>&1; tr "\\0" 0 <f',
      '0+1 records in\n1+0 records out\na000',
    ],
    ['dd if=none 2>&1; echo $?', 'dd: none: No such file or directory\n1\n'],
    ['dd if=none conv=osync 2>/dev/null', false],
    ['echo a | dd of=f conv=fdatasync', false, 'dd/fewer-flags'],
    ['echo a | dd of=f iflag=sync', false, 'dd/fewer-flags'],
    ['echo a | dd bs=1kB', false, 'dd/fewer-flags'],
    ['echo a | dd count=1 count=2', false, 'dd/operands-conflict'],
    ['echo a | dd bs=1 ibs=2 oflag=fsync,direct of=f 2>/dev/null; cat f', 'a\n'],
    ['echo a | dd conv=parodd', false, 'not simulated: dd conv=parodd'],
  ],
  'macos@11': [['dd if=/dev/null bs=1M', false, 'dd/no-capital-suffixes']],
  'freebsd': [
    ['echo a | dd conv=fdatasync of=f 2>/dev/null; cat f', 'a\n'],
    ['echo a | dd bs=1 ibs=2', false, 'dd/operands-conflict'],
  ],
  'posix': [['echo a | dd of=f bs=2x1k 2>&1', records]],
  'openbsd': [
    ['echo a | dd bs=1M status=none', 'a\n'],
    ['dd iflag=fullblock', false, 'dd/no-flags'],
    ['dd status=progress', false, 'dd/no-flags'],
    ['dd conv=sparse', false, 'dd/fewer-flags'],
  ],
  'netbsd': [
    ['dd status=none', false, 'dd/no-status'],
    ['dd conv=fsync of=f', false, 'dd/no-status'],
    ['echo a >f; echo b | dd of=f oflag=append conv=notrunc; cat f', 'a\nb\n'],
    ['dd iflag=fullblock', false, 'dd/fewer-flags'],
  ],
}
