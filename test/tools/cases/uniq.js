const raw = String.raw

export default {
  'solaris': [['echo a | uniq -du', false, 'uniq/d-or-u']],
  'macos': [
    [raw`printf 'xa\nya\n' | uniq +1`, 'xa\n'],
    [raw`printf 'a\na\nb\n' | uniq -cd`, '   2 a\n'],
  ],
  'macos@12': [
    ['echo a | uniq -cd', false, 'uniq/c-stands-alone'],
    ['echo a | uniq --count', false, 'uniq/no--count'],
  ],
  'openbsd': [
    ['echo a | uniq -c', '   1 a\n', 'uniq/narrower-counts'],
    ['echo a | uniq -du', 'a\n'],
  ],
  'netbsd': [['echo a | uniq -i', false, 'uniq/no-i']],
}
