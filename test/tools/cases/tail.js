const raw = String.raw

export default {
  'freebsd': [['echo a | tail -b +1', 'a\n']],
  'solaris': [
    [raw`printf 'a\nb\n' >f; tail -1 f; tail +2 f; tail -2c f; tail -r f`, 'b\nb\nb\nb\na\n'],
    ['echo 0123456789ab | tail -c', '3456789ab\n'],
    ['echo a | tail -n 1', false, 'tail/no-n'],
  ],
  'macos': [
    ['echo a | tail -n 1 -n 2', false, 'tail/one-count'],
    ['tail nope 2>&1; echo $?', 'tail: nope: No such file or directory\n1\n'],
    ['tail .', '', 'tail/skips-folders'],
    ['seq 4 | tail -r -n +2', '4\n3\n'],
    ['echo a | tail -', false, 'operand/dash-is-a-file'],
    ['echo a | tail -rf', false],
  ],
  'macos@13': [
    ['echo a >f; tail -v f', false, 'tail/no-v'],
    ['echo a | tail -c 1k', false, 'tail/no-suffixes'],
  ],
  'openbsd': [
    ['tail -q /dev/null', false, 'tail/no-q'],
    ['seq 2 | tail -r', '2\n1\n', 'tail/r-reverses'],
    ['echo a | tail -c 1k', false, 'tail/no-suffixes'],
  ],
  'netbsd': [
    ['touch a b; tail -f a b', false, 'tail/follows-one-file'],
    ['seq 2 | tail -n +2', '2\n'],
  ],
}
