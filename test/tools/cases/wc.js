const raw = String.raw

export default {
  macos: [[raw`printf 'a\n' | wc -cm`, '       2\n']],
}
