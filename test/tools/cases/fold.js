export default {
  macos: [
    ['echo abcde | fold -2', 'ab\ncd\ne\n'],
    ["export LC_ALL=C.UTF-8; echo 'éé é日本' | fold -s -w 4", 'éé \né日\n本\n', 'locale/counts-characters'],
  ],
}
