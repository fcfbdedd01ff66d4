export default {
  'macos@10.10': [['echo a | sort -V', false, 'sort/no-V']],
}
