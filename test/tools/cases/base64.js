export default {
  macos: [
    ['printf hi >f; base64 -i f | base64 -D', 'hi'],
    ['printf hi >f; base64 f', false, 'base64/takes-no-operand'],
  ],
  freebsd: [['echo "***" | base64 -d', false]],
}
