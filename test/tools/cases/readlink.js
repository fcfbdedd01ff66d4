export default {
  'macos@12': [['readlink -f .', false, 'readlink/no-f']],
}
