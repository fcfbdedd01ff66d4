import t from 'tap'
import { readOutput } from '../../dist/harness/index.js'

const v14 = 'TAP version 14'
const read = (lines, kind, exit = 0) => readOutput(`${lines.join('\n')}\n`, { exit }, kind)
const sumUp = ({ status, cases }) => [status, ...cases.map(({ name, status }) => `${name}=${status}`)].join(' ')

const directives = [
  [v14, 'not ok 1 - a # b # todo', 'a # b # todo', 'fail'],
  [v14, 'not ok 1 - a # b # TODO known breakage', 'a # b # TODO known breakage', 'fail'],
  [v14, 'ok 1 - a # b # SKIP', 'a # b # SKIP', 'pass'],
  [v14, 'ok 1 - bug #12 # SKIP', 'bug #12', 'skip'],
  [v14, String.raw`not ok 1 - a \\# todo b \# c`, 'a \\', 'todo', 'b # c'],
  [v14, String.raw`ok 1 - a\\\\# skip`, String.raw`a\\`, 'skip'],
  [v14, String.raw`not ok 1 - a \\\# todo`, String.raw`a \# todo`, 'fail'],
  [v14, String.raw`ok 1 - a \# b # skip c # d`, 'a # b', 'skip', 'c # d'],
  [v14, String.raw`ok 1 - a\nb`, String.raw`a\nb`, 'pass'],
  [v14, 'ok 1 see page#skip', 'see page#skip', 'pass'],
  [v14, 'ok 1 - #SkIp why', '', 'skip', 'why'],
  [v14, 'not ok 1 - a # TODOs: later', 'a', 'todo', 'later'],
  [v14, 'ok 1 # skip (no net) today', '', 'skip', '(no net) today'],
  ['', 'not ok 1 - a # b # todo', 'a # b # todo', 'fail'],
  ['', 'not ok 1 - a # b # skip', 'a # b # skip', 'fail'],
  ['', 'ok 1 - a # b # SKIP', 'a # b', 'skip'],
  ['', String.raw`not ok 1 - a \\# todo`, String.raw`a \\`, 'todo'],
]

t.test('directives and escapes', async t => {
  for (const [version, line, name, status, reason] of directives) {
    const [result] = read([version, '1..1', line]).cases
    t.strictSame([result.name, result.status, result.reason], [name, status, reason], `${version} ${line}`)
  }
  t.equal(read([v14, String.raw`Bail out! \# and \\`]).reason, 'it bailed out: # and \\')
  t.equal(read([v14, String.raw`1..0 # SKIP no C\#`]).reason, 'no C#')
  t.equal(sumUp(read([v14, '1..2', 'not ok 1 a # SKIP', 'not ok 2 b'], 'tap', 1)), 'fail a=skip b=fail')
  t.equal(read(['1..1', String.raw`not ok 1 - a \\# todo`], 'shport').status, 'fail', 'our library escapes only "#"')
})

// ">" stands for one level of indentation.
const subtests = {
  'passes': ['# Subtest: a|>1..1|>ok 1|ok 1 a', 'pass a=pass'],
  'fails': ['# Subtest: a|>1..1|>not ok 1|ok 1 a', 'fail a=fail'],
  'fails with no heading': ['>not ok 1|>1..1|ok 1 a', 'fail a=fail'],
  'has its heading indented': ['># Subtest: a|>ok 1|ok 1 a', 'fail a=fail'],
  'has no numbers': ['>ok|>ok|>1..2|ok 1 a', 'pass a=pass'],
  'fails two levels down': ['>>not ok 1|>>1..1|>ok 1|>1..1|ok 1 a', 'fail a=fail'],
  'leaves its own subtest open': ['# Subtest: a|># Subtest: b|>>not ok 1|ok 1 a', 'fail a=fail'],
  'falls short of its plan': ['>1..2|>ok 1|ok 1 a', 'fail a=fail'],
  'has no plan': ['# Subtest: a|>ok 1|ok 1 a', 'fail a=fail'],
  'is only a plan': ['# Subtest: a|>1..2|ok 1 a', 'fail a=fail'],
  'is wrongly numbered': ['>1..2|>ok 1|>ok 3|ok 1 a', 'fail a=fail'],
  'is only a heading': ['# Subtest: a|ok 1 a', 'pass a=pass'],
  'is never closed': ['ok 1 a|# Subtest: b|>not ok 1', 'error a=pass'],
  'has TODO and SKIP inside': ['>not ok 1 # TODO|>ok 2 # SKIP|>1..2|ok 1 a', 'pass a=pass'],
  'fails under an inner TODO': ['>>not ok 1|>>1..1|>not ok 1 # TODO|>1..1|ok 1 a', 'pass a=pass'],
  'fails under TODO': ['>not ok 1|>1..1|ok 1 a # TODO', 'pass a=todo'],
  'fails under SKIP': ['>not ok 1|>1..1|ok 1 a # SKIP', 'pass a=skip'],
  'skips whole': ['# Subtest: a|>1..0 # SKIP no net|ok 1 a', 'pass a=skip'],
  'skips whole, as in Perl': ['# Subtest: a|>1..0 # SKIP no net|ok 1 # skip no net', 'pass a=skip'],
  'bails out': ['>>bail out! no|ok 1 a', 'error'],
  'quotes in YAML': ['>ok 1|>  ---|>  out: >|>>not ok 1||>>Bail out!|>  ...|>1..1|ok 1 a', 'pass a=pass'],
  'fails after YAML': ['>ok 1|>  ---|>  a: b|>  ...|>not ok 2|>1..2|ok 1 a', 'fail a=fail'],
  'fails after YAML that is not closed': ['>ok 1|>  ---|>  a: b|>not ok 2|>1..2|ok 1 a', 'fail a=fail'],
  'is buffered': ['ok 1 a # time=3ms {|>ok 1|>1..1|}', 'pass a=pass'],
  'is buffered and fails': ['ok 1 a {|>ok 1 b {|>>not ok 1|>>1..1|>}|>1..1|}', 'fail a=fail'],
  'is buffered and starts two levels down': ['ok 1 a {|>>not ok 1|>>1..1|>ok 1|>1..1|}', 'fail a=fail'],
  'is buffered after YAML': ['ok 1 a|  ---|  a: b|  ...|{|>not ok 1|>1..1|}', 'fail a=fail'],
  'is buffered and cut short': ['ok 1 a {|>1..2|>ok 1', 'error a {=pass'],
  'is only stray output': ['>ok|  not ok 1|\tnot ok 2|#>not ok 3|ok 1 a|>not ok 4', 'pass a=pass'],
}

t.test('a subtest that', async t => {
  for (const [title, [stream, expected]] of Object.entries(subtests)) {
    const lines = stream.split('|').map(line => line.replace(/>(?!$)/g, '    '))
    t.equal(sumUp(read(['1..1', ...lines])), expected, title)
  }
})

t.test("a subtest's lines go to its own case", async t => {
  const lines = ['not ok 1 a', '# about a', '    not ok 1 inner', '    1..1', 'ok 2 b', 'ok 3 c', '1..3']
  const { cases } = read(lines)
  t.strictSame(
    cases.map(({ status }) => status),
    ['fail', 'fail', 'pass'],
  )
  t.equal(cases[0].output, 'about a')
  t.match(cases[1].output, /not ok 1 inner[^]*says "ok", but its subtest failed: inner/)
})

t.test('a library that has no subtests may quote a nested run', async t => {
  for (const kind of ['git', 'sharness', 'git-fork', 'shport', 'bats']) {
    t.equal(read(['1..1', '    not ok 1', '    1..1', '    Bail out!', 'ok 1 a'], kind).status, 'pass', kind)
  }
})
