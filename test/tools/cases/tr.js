const raw = String.raw

export default {
  macos: [[raw`printf 'é\n' | LC_ALL=en_US.UTF-8 tr a b`, 'é\n']],
  solaris: [["echo abz | tr a-z A-Z; echo abz | tr '[a-z]' '[A-Z]'", 'AbZ\nABZ\n', 'tr/ranges-need-brackets']],
}
