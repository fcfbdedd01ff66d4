const raw = String.raw

export default {
  macos: [
    [raw`printf 'a bb\n\nccc d\n' | column -t`, 'a    bb\nccc  d\n'],
    ['echo a,,c | column -t -s ,', 'a  c\n', 'column/drops-empty-fields'],
    ["printf 'a b' | column -t", false, 'column/needs-a-final-newline'],
    ['seq 5 | column -c 16; seq 3 | column -x -c 16', '1\t4\n2\t5\n3\n1\t2\n3\n'],
    ['echo a | column -t -o :', false, 'column/no-o'],
  ],
  freebsd: [['echo a b c | column -t -l 2', 'a  b c\n']],
}
