export default {
  macos: [
    ['printf Cat | uuencode x', 'begin 644 x\n#0V%T\n`\nend\n'],
    ['printf a | uuencode -m x', 'begin-base64 644 x\nYQ==\n====\n'],
    ['echo hi >f; chmod 755 f; uuencode f d/g | uudecode && test -x g && cat g', 'hi\n'],
    ['echo hi | b64encode x | b64decode -p', 'hi\n'],
    ['echo hi | uudecode', false],
    ['echo hi | uuencode x | head -n 2 | uudecode', false],
  ],
  freebsd: [
    ['echo YQ== | b64decode -r', 'a'],
    ['printf abcd | b64encode -r -w 4 x', 'YWJj\nZA==\n'],
    ['echo hi >f; chmod 755 f; uuencode f x | uudecode -o g && test ! -x g && cat g', 'hi\n'],
    ['echo old >x; echo new | uuencode x | uudecode -i; cat x', 'old\n'],
  ],
  posix: [['echo hi | uuencode -m x | uudecode -o /dev/stdout', 'hi\n']],
  openbsd: [
    ['printf a | b64encode f | sed 1d', 'YQ==\n====\n'],
    ['echo YQ== | b64decode -r', 'a'],
  ],
}
