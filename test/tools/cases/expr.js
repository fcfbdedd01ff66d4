export default {
  posix: [['expr length abc', false, 'expr/no-keywords']],
}
