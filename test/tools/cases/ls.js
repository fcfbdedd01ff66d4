export default {
  macos: [['ls nothing; echo $?', '1\n', 'ls/fails-with-1']],
}
