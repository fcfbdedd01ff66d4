// The small tools that start a command, or show what it would get.
const rows = [
  ['A=1 B=2 printenv A B', '1\n', 'printenv/one-name'],
  ['printenv -0', false, 'printenv/no-0'],
  ['nice -n 1 echo a; nice -1 echo b; nice echo -n', 'a\nb\n'],
  ['nice', false, 'nice/needs-a-command'],
  ['nice -n x true', false],
  ['nohup echo a; nohup; echo $?', 'a\n127\n'],
  ['nohup no-such 2>&1; echo $?', 'nohup: no-such: No such file or directory\n127\n'],
  ['stdbuf -iL -oB -e0 echo a; stdbuf echo b; stdbuf -oL; stdbuf -oL no-such; echo $?', 'a\nb\n2\n'],
  ['stdbuf --output=L true', false, 'stdbuf/no--output'],
]

export default { macos: rows, freebsd: rows }
