// Makes small reports, with names that mean something to TAP, to a baseline or to JavaScript.
import { assembleFile } from '../../dist/reports/assemble.js'
import { times } from '../support/random.js'
import { below, pick, shuffle } from './rounds.js'

const pieces = [
  'a',
  'b',
  'a',
  'b',
  ' ',
  '\t',
  '#',
  ' # SKIP',
  ' # TODO known breakage',
  '\\',
  '\\#',
  '\\e',
  '*',
  ' :: ',
  '::',
  '2',
  '- ',
  'é',
  '😀',
  '\n',
  '\r',
  '\x1b[1m',
  '\u2028',
  '\nnot ok 1',
  '__proto__',
  '/tmp/tmp.Ab12Cd34',
  'missing A',
]
const makeText = () => times(below(4), () => pick(...pieces)).join('')

/** What a report holds once it is written and read. */
export const saved = report => JSON.parse(JSON.stringify(report))

export function generateReport() {
  const names = ['host', ...shuffle(['mini', 'no-perl', 'macos@10.10', 'a #b*']).slice(below(5))]
  const paths = [...new Set(times(1 + below(5), () => `t/${makeText()}.sh`))].sort()
  const files = paths.map(path => {
    const titles = times(below(7), makeText)
    return { path, ...assembleFile(new Map(names.map(name => [name, makeRun(titles)]))) }
  })
  return saved({
    format: 1,
    platforms: names.map(name => ({ name, simulated: name !== 'host' && name !== 'mini' })),
    files,
  })
}

function makeRun(titles) {
  const ending = pick('whole', 'whole', 'whole', 'whole', 'skip', 'skips the rest', 'error', 'timeout')
  const ms = below(1000)
  if (ending === 'skip') return { run: { status: 'skip', ms, ...explainSkip() }, cases: [] }
  const cases = titles
    .slice(0, ending === 'whole' ? undefined : below(titles.length + 1))
    .filter(() => below(10) > 0)
    .map(makeCase)
  if (ending === 'error' || ending === 'timeout')
    return { run: { status: ending, ms, reason: `it broke${makeText()}` }, cases }
  if (cases.some(({ status }) => status === 'fail')) return { run: { status: 'fail', ms }, cases }
  return { run: { status: 'pass', ms, ...(ending === 'skips the rest' && explainSkip()) }, cases }
}

function makeCase(name) {
  const status = pick('pass', 'pass', 'pass', 'pass', 'skip', 'skip', 'fail', 'todo', 'fixed')
  return { name, status, ...(status === 'skip' && explainSkip()), ...(status === 'fail' && { output: makeText() }) }
}

function explainSkip() {
  const prereq = pick('A', 'B', '!A', undefined)
  return prereq ? { reason: `missing ${prereq}`, missing: [prereq] } : { reason: `because${makeText()}`, missing: [] }
}
