const rows = [
  ['realpath "a b" 2>&1; echo $?', 'realpath: a b: No such file or directory\n1\n', 'realpath/path-must-exist'],
  [': >f; realpath -q no f 2>&1 | sed "s,.*/,,"', 'f\n'],
]

export default {
  macos: rows,
  freebsd: rows,
  openbsd: [
    ['env realpath none', false, 'realpath/path-must-exist'],
    ['env realpath . .', false, 'realpath/one-operand'],
  ],
  netbsd: [
    ['realpath -e f', false],
    ['basename "$(realpath -eE f)"', 'f\n'],
  ],
}
