const raw = String.raw

export default {
  'macos': [
    [raw`printf 'a\n--\nb\n' | split -p '^--'; cat xab`, '--\nb\n'],
    ['seq 2 >f; split -n l/2 f', false, 'split/n-takes-a-number'],
    ['printf abcde >f; split -d -n 2 f p; cat p01', 'cde'],
    ['echo old >xaa; echo new | split -c; cat xaa xab', 'old\nnew\n'],
    ['printf ab | split -b 1b; cat xab', 'b'],
    ['seq 700 | split -l 1', false],
    ['split nope 2>&1; echo $?', 'split: nope: No such file or directory\n66\n'],
    ['echo a | split -l 1 -b 1; echo $?', '64\n'],
  ],
  'macos@12': [['echo a | split -d', false, 'split/no-d']],
  'freebsd': [['seq 651 | split -l 1; cat xzaaa; seq 651 | split -c -l 1 - y; cat yzaaa', '651\n651\n']],
  'posix': [['echo a | split -b 1M', false, 'split/no-suffixes']],
  'openbsd': [
    ['seq 2 | split -d', false, 'split/no-d'],
    ['seq 2 | split -l 1; cat xab', '2\n'],
  ],
  'netbsd': [['seq 2 | split -b 1M', false, 'split/no-suffixes']],
}
