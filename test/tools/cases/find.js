export default {
  macos: [
    ['find . -perm /111', false, 'find/no-slash-in-perm'],
    ['mkdir -p d/b d/a/x; find -s d; find d -depth 2', 'd\nd/a\nd/a/x\nd/b\nd/a/x\n'],
  ],
  posix: [['find . -maxdepth 1', false, 'find/no-maxdepth']],
}
