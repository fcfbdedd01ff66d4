export default {
  freebsd: [
    ['dirname a/b c/d', 'a\nc\n'],
    ['dirname -z a/b', false, 'dirname/no-z'],
  ],
  solaris: [
    ['dirname; dirname -sh; dirname -- a/b', '.\n.\na\n'],
    ['dirname a/b c/d', false, 'dirname/takes-one-operand'],
  ],
  netbsd: [['dirname a/b c/d', false, 'dirname/takes-one-operand']],
}
