const raw = String.raw

export default {
  freebsd: [['echo a | tail -b +1', 'a\n']],
  solaris: [
    [raw`printf 'a\nb\n' >f; tail -1 f; tail +2 f; tail -2c f; tail -r f`, 'b\nb\nb\nb\na\n'],
    ['echo a | tail -n 1', false, 'tail/no-n'],
  ],
}
