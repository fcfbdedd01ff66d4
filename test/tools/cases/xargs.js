export default {
  macos: [['xargs echo ran', '', 'xargs/empty-input-runs-nothing']],
}
