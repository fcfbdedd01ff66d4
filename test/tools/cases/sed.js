const raw = String.raw

export default {
  'macos': [
    ['printf a | sed p', 'aa', 'sed/joins-unfinished-line'],
    ["printf a >f; sed -i '' '$a\\\nx' f; cat f", 'ax\n', 'sed/joins-unfinished-line'],
    [raw`printf 'a\nb' | sed 1p`, 'a\na\nb'],
    [raw`printf '1i\\\nx' >s; echo a | sed -f s`, 'xa\n', 'sed/text-may-lack-newline'],
    [
      raw`printf 'a\nb\377\n' | LC_ALL=C.UTF-8 sed s/a/x/ 2>&1; echo $?`,
      'x\nsed: RE error: illegal byte sequence\n1\n',
      'sed/refuses-bad-utf-8',
    ],
    [raw`printf 'a b\377\n' | LC_ALL=C.UTF-8 sed s/a/x/ | cut -b1-3`, 'x b\n'],
    [raw`printf 'a\n\377\n' >f; cp f g; LC_ALL=C.UTF-8 sed -i '' s/a/x/ f || cmp f g`, '', 'sed/refuses-bad-utf-8'],
    [raw`printf 'a\nb\n' >f; printf 'c\nd\n' >g; sed -I '' '2,3d; $s/^/last /' f g; cat f g`, 'a\nlast d\n'],
    ["echo a >f; sed -i '' s/a/b/ nothing f; cat f", 'a\n', 'sed/i-stops-at-a-bad-file'],
    ['sed p nothing 2>&1; echo $?', 'sed: nothing: No such file or directory\n1\n', 'errors/other-words'],
    ['mkdir d; echo a >f; sed s/a/b/ d f', 'b\n', 'sed/folder-is-empty'],
    ['echo a | sed -e :x -e :x', false, 'sed/labels-are-unique'],
    ['echo a | sed :x 2>&1 | grep -c "unused label"', '1\n', 'sed/warns-of-labels'],
    ["echo a | sed 's/a/b/ # why'", false, 'sed/comment-needs-a-separator'],
    ["echo a | sed -e '#note' -e s/a/b/", '', 'sed/any-hash-n-is-quiet'],
    [raw`echo a.b | sed 's/\x2e/x/'`, 'x.b\n', 'sed/hex-escapes-stay-special'],
    ['echo a | sed', 'a\n'],
    ['echo a | sed k 2>&1; :', 'sed: 1: "k\n": invalid command code k\n'],
    ["echo a | sed -a -n -e '/a/w one' -e '/b/w two'; echo *; cat one", 'one\na\n'],
    [raw`echo aa1 | sed -E 's/(a)\1/x/'`, 'ax\n', 'regex/no-extended-references'],
    ["echo abc | sed -E 's/a.*?c/x/'", false, 'regex/misplaced-repeat'],
    ["echo '{a})' | sed -E 's/{a})/x/'", 'x\n'],

    [raw`echo a | sed -e '$a\' -e new`, false, 'sed/text-stays-in-its-option'],
    ["echo a | sed 'c\\\n'", '\n'],
    [raw`echo aa | sed -H 's/a\+/b/'`, 'b\n'],
  ],
  'macos@10.10': [
    ['echo a | sed -r p', false, 'sed/no-r'],
    ['printf a | sed s/a/b/', 'b\n', 'sed/adds-final-newline'],
    ["printf a >f; sed -i '' s/a/b/ f; cat f", 'b\n'],
    ['sed p nothing', false],
  ],
  'freebsd': [
    [raw`printf 'a\377\n' | LC_ALL=C.UTF-8 sed s/b/x/ | wc -c`, '       3\n'],
    [raw`echo a | LC_ALL=C.UTF-8 sed 's/\xff//'`, false, 'regex/refuses-bad-utf-8'],

    [raw`echo 'a b' | sed 's/\s/_/'`, false, 'regex/letter-escapes-refused'],
    ['echo a | sed p -', false, 'operand/dash-is-a-file'],
    ["echo a | sed -n '1,2!='", false, 'sed/one-address-only'],
    ['printf %070d 0 | sed -n l | sed 1q | wc -c', '      61\n', 'sed/l-wraps-at-60'],
  ],
  'solaris': [[raw`printf 'a\nb' >f; sed p f; sed -n p <f`, 'a\na\na\n', 'sed/drops-unfinished-line']],
  'macos@10.15': [
    ["echo a | sed -n '1,+1p'", false, 'sed/no-relative-address'],
    ["echo a >f; echo b >g; sed -i '' 1d f g; cat f g", 'b\n', 'sed/i-spans-files'],
  ],
  'macos@15': [["printf 'a\nb\n' | sed '1a\\\nx'", 'a\nxb\n', 'sed/text-may-lack-newline']],
}
