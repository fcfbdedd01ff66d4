const raw = String.raw

export default {
  macos: [
    [raw`printf 'a.\nb c d\n\n  e\n' | fmt -w 7`, 'a.  b c\nd\n\n  e\n', 'fmt/breaks-lines-elsewhere'],
    [raw`printf '  aa bb cc\ndd ee\n' | fmt -p -w 4`, '  aa\n  bb\ncc\ndd\nee\n'],
    ['echo aaa bb cccc | fmt 5 8', 'aaa bb\ncccc\n'],
    ['echo ab | fmt -c -w 6', '  ab\n', 'fmt/other-letters'],
    ['echo a | fmt -u', false, 'fmt/no-u'],
  ],
}
