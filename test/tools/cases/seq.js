export default {
  macos: [['seq -s, 3', '1,2,3,', 'seq/separator-ends-each']],
}
