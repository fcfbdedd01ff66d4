const rows = [
  ['who am i >/dev/null && who -q /dev/null | grep -c users', '1\n'],
  ['who --count', false, 'who/no--count'],
  ['who mom likes', false],
  ['logname --version', false, 'logname/no--version'],
]

export default { macos: rows, freebsd: [...rows, ['who -r', false, 'who/no-r']] }
