const twoCopies = 'w=$(command -v which); mkdir a b c c/t; : >a/t; : >b/t; : >t; chmod +x a/t b/t t; '

const rows = [
  [`${twoCopies}PATH=c:a:b: $w t; PATH=c:a:b: $w -a t; $w b/t`, 'a/t\na/t\nb/t\n./t\nb/t\n'],
  [`${twoCopies}PATH=a $w t none 2>&1; echo $?`, 'a/t\n1\n'],
  ['which -s sh && ! which -s no-such-program', ''],
  ['which', false],
  ['which --skip-alias sh', false, 'which/no--skip-alias'],
]

export default { macos: rows, freebsd: rows, openbsd: [['which -s sh', false, 'which/no-s']] }
