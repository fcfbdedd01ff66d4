// The quirks that change a call's outcome whenever its arguments set them off.
// The others depend on the data, or on what is done with the output, so only a run can judge them.

const namesByTool: Readonly<Record<string, string>> = {
  base64: 'takes-no-operand',
  cp: 'slash-copies-contents',
  date: 'no-gnu-conversions no-nanoseconds no-width-for-nanoseconds only-posix-conversions no-seconds r-takes-only-seconds',
  dd: 'no-capital-suffixes no-status-or-flags fewer-flags',
  expr: 'no-keywords reads-options',
  find: 'needs-a-path no-slash-in-perm one-type no-size-units braces-stand-alone',
  getopt: 'stops-at-operand',
  grep: 'Z-decompresses',
  head: 'no-negative-count no-zero-count no-suffixes lines-or-bytes',
  install: 'D-takes-a-value',
  mktemp: 'only-trailing-Xs needs-a-template',
  operand: 'dash-is-a-file',
  paste: 'needs-an-operand needs-a-delimiter',
  regex:
    'no-gnu-operators letter-escapes-are-letters letter-escapes-refused no-word-anchors no-empty-alternative no-classes ' +
    'no-extended-intervals no-repeated-groups',
  sed:
    'i-takes-a-suffix no-gnu-commands text-needs-a-new-line text-stays-in-its-option text-loses-indent brace-needs-a-separator ' +
    'label-runs-to-line-end short-labels no-blank-after-bang one-address-only no-line-zero no-relative-address no-ignore-case ' +
    'no-gnu-flags no-control-escapes no-hex-escapes no-escapes-in-brackets no-case-conversion',
  seq: 'counts-down',
  touch: 'd-takes-only-iso',
  tr: 'second-set-is-not-padded ranges-need-brackets drops-nuls',
  uniq: 'c-stands-alone',
  unzip: 'Z-only-lists-names',
  zcat: 'wants-dot-Z',
  awk:
    'unknown-options-ignored only-posix-options no-attached-arguments empty-f-ignored no-newline-in-assignment no-hex-escapes-in-arguments ' +
    'no-gawk-functions no-gawk-variables no-extra-array-arguments no-time-functions no-gensub gensub-no-groups no-bit-functions no-fflush ' +
    'sub-needs-variable no-gawk-syntax no-comparison-in-print no-concatenation-in-redirection no-newline-in-conditional no-next-in-function ' +
    'no-nextfile no-delete-array no-double-star no-func decimal-constants no-hex-escapes long-hex-escapes no-gnu-regex-operators ' +
    'undefined-regex-escapes slash-ends-bracket strict-regex no-intervals no-character-classes rs-first-character no-regex-rs ' +
    'old-options old-words old-variables old-patterns old-expressions old-getline old-rule-order old-line-breaks old-escapes',
}

export const certainQuirks: ReadonlySet<string> = new Set(
  Object.entries(namesByTool).flatMap(([tool, names]) => names.split(' ').map(name => `${tool}/${name}`)),
)
