const rows = [
  ['mkfifo -m 600 p; ls -l p | cut -c1-10', 'prw-------\n'],
  ['mkfifo --mode=600 p', false, 'mkfifo/no--mode'],
]

export default {
  macos: [...rows, [': >p; mkfifo p 2>&1; :', 'mkfifo: p: File exists\n']],
  posix: rows,
  netbsd: [['mkfifo -m +600 p', false, 'mode/no-sign-before-number']],
}
