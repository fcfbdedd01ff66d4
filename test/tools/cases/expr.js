const raw = String.raw

export default {
  posix: [['expr length abc', false, 'expr/no-keywords']],
  macos: [
    [raw`expr \( 1 + 2 \) \* 3; expr -7 % 2; expr abc : 'a.' + 1; expr 0; echo $?`, '9\n-1\n3\n0\n1\n'],
    ['expr a + 1 2>&1; echo $?', "expr: not a decimal number: 'a'\n2\n"],
    ['expr 9223372036854775807 + 1', false, 'expr/overflows'],
    ['expr / : /', false, 'expr/operators-are-no-strings'],
    ["expr a : ''; echo $?", '2\n', 'expr/no-empty-pattern'],
    ['expr 007', '7\n', 'expr/rewrites-numbers'],
  ],
  freebsd: [["expr -e '' + +1; EXPR_COMPAT= expr -1 + 3", '1\n2\n']],

  openbsd: [
    ['expr length abc', false, 'expr/no-keywords'],
    ["expr ' 1' + 1; expr ' 3' = 3; expr -1 + 3; expr / : / 2>/dev/null || expr x/ : x/", '2\n1\n2\n2\n'],
    ["expr '' + 1", false],
    ["expr a : '*'; :", '0\n'],
    [raw`expr aa : 'a\+'; :`, '0\n', 'regex/no-gnu-operators'],
  ],
  netbsd: [
    ["expr length abc + 1; expr '' + ' 1'", '4\n1\n'],
    ['expr substr abc 1 1', false, 'expr/no-keywords'],
  ],
}
