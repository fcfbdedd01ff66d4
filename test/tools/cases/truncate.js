const size = 'echo $(wc -c <f)'

const rows = [
  [`truncate -s 1k f; truncate -s -24 f; ${size}; truncate -s %512 f; ${size}`, '1000\n1024\n'],
  [`echo a >g; truncate -r g f; truncate -c -s 1 h; ${size}; ls`, '2\nf\ng\n'],
  [`truncate -s 1KB f; ${size}`, '1024\n', 'truncate/KB-is-1024'],
  [': >g; truncate -r g -s +1 f', false, 'truncate/size-or-reference'],
  ["truncate -s '>1' f", false, 'truncate/no-bounds'],
  ['truncate f -s 1', false, 'getopt/stops-at-operand'],
  ['truncate -s 1 no/g f && ls', 'f\n', 'truncate/ignores-missing-folder'],
  ['mkdir d; truncate -s 0 d 2>&1; :', 'truncate: d: Is a directory\n'],
]

export default { macos: rows, freebsd: rows }
