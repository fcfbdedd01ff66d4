export default {
  macos: [['du -a -d 1', false, 'du/one-depth-option']],
}
