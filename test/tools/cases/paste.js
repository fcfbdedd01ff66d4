const raw = String.raw

export default {
  solaris: [['echo a | paste -s', '', 'paste/needs-an-operand']],
  freebsd: [
    ["echo a | paste -d '' - -", false, 'paste/needs-a-delimiter'],
    ['export LC_ALL=C.UTF-8; seq 3 | paste -s -d → -', '1→2→3\n'],
    [raw`seq 2 | paste -s -d '\r' -`, '1r2\n'],
  ],
  openbsd: [['seq 2 | paste -s', false, 'paste/needs-an-operand']],
  netbsd: [['seq 2 | paste -s', '', 'paste/needs-an-operand']],
}
