export default {
  'macos@10.10': [['mktemp -d', false, 'mktemp/needs-a-template']],
}
