// script, and the tools that need its terminal.
const rows = [
  ['script -q /dev/null sh -c "test -t 1 && echo \'a  b\'; exit 3"; echo $?', 'a  b\r\n3\n'],
  ['script -q f echo a; script -aq f echo b >/dev/null; cat f', 'a\r\na\r\nb\r\n'],
  [
    'script f echo a; sed "s/ on .*//" f',
    'Script started, output file is f\na\r\n\nScript done, output file is f\n' +
      'Script started\nCommand: echo a\na\r\n\nCommand exit status: 0\nScript done\n',
  ],
  ['SHELL=/my/sh script -q f printenv SHELL; script -q f printenv SCRIPT', '/my/sh\r\nf\r\n'],
  ['script -q f no-such; echo $?', 'script: no-such: No such file or directory\r\n1\n'],
  ['script -qc true /dev/null', false, 'script/no-c'],
  ['tty x; echo $?; script -q /dev/null tty -s', 'not a tty\n1\n'],
  ['stty size 2>&1; echo $?', "stty: stdin isn't a terminal\n1\n"],
  [
    'script -q /dev/null sh -c "stty -f /dev/tty rows 5 cols 9 <&-; stty size; stty -a | grep -c \'5 rows; 9 col\'"',
    '5 9\r\n1\r\n',
  ],
  ['stty -F /dev/null', false, 'stty/no-F'],
]

export default { macos: rows, freebsd: rows }
