const raw = String.raw

export default {
  'macos': [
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
    [raw`echo 'a b' | sed 's/\s/_/'`, false, 'regex/letter-escapes-refused'],
    ['echo a | sed p -', false, 'operand/dash-is-a-file'],
    ["echo a | sed -n '1,2!='", false, 'sed/one-address-only'],
    ['printf %070d 0 | sed -n l | sed 1q | wc -c', '      61\n', 'sed/l-wraps-at-60'],
  ],
  'solaris': [[raw`printf 'a\nb' >f; sed p f; sed -n p <f`, 'a\na\na\n', 'sed/drops-unfinished-line']],
}
