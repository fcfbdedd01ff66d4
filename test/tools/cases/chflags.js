const rows = [
  ['mkdir d; chflags -R nouchg,noschg d && chflags 0 d && chflags hidden d', ''],
  ['chflags nouchg f 2>&1; echo $?', 'chflags: f: No such file or directory\n1\n'],
  [': >f; chflags frozen f 2>&1; :', 'chflags: invalid flag: frozen\n'],
  [': >f; chflags uchg f 2>&1; :', 'shport: not simulated: chflags uchg\n'],
]

export default { macos: rows, freebsd: rows }
