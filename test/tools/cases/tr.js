const raw = String.raw

export default {
  macos: [
    [raw`printf 'a\n\377\na\n' | LC_ALL=en_US.UTF-8 tr a b; echo $?`, 'b\n1\n', 'tr/refuses-bad-utf-8'],
    ['echo a | LC_ALL=en_US.UTF-8 tr a', false],
    ['LC_ALL=en_US.UTF-8 tr a b <.', false],
    [raw`printf 'é\n' | LC_ALL=en_US.UTF-8 tr a b`, 'é\n'],
  ],
  solaris: [["echo abz | tr a-z A-Z; echo abz | tr '[a-z]' '[A-Z]'", 'AbZ\nABZ\n', 'tr/ranges-need-brackets']],
}
