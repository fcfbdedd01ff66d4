export default {
  macos: [
    ['echo a | gzip >a.gz; zcat a.gz', false, 'zcat/wants-dot-Z'],
    ['echo a | gzip >a.gz; zcat <a.gz; zcat -f a.gz', 'a\na\n'],
  ],
}
