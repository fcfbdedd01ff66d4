// The date polyfill against known answers, recordings of FreeBSD's date, and GNU's date on calls made from a seed.
// They share a file, since starting one costs more than running them.
import { readFileSync, utimesSync } from 'node:fs'
import t from 'tap'
import { quoteCommand } from '../../dist/base/shell-quote.js'
import { needsGnuTools } from '../support/needs.js'
import { makeProject } from '../support/project.js'
import { times } from '../support/random.js'
import { conversion, dateText, epoch, nearChange, pick, seed, zones } from './generate.js'
import { files, modificationTime, rows } from './rows.js'
import { runCalls } from './run.js'

const rounds = Number(process.env.DATE_TEST_ROUNDS ?? 1)

t.test('known answers and refusals', async t => {
  const project = makeProject(t, files)
  for (const name of Object.keys(files)) utimesSync(project.path(name), modificationTime, modificationTime)
  const calls = [
    { args: ['+%s.%N'] },
    { args: ['-f', 'dates', '+%s'] },
    ...rows.map(([args, , env]) => ({ args, env })),
  ]
  const before = Date.now()
  const [now, fromFile, ...results] = await runCalls(t, calls, project)
  t.ok(now.stdout * 1000 > before && now.stdout * 1000 < Date.now(), 'it tells the time')
  t.same(
    fromFile,
    { status: 1, stdout: '1577923200\n5\n', stderr: "date: invalid date 'nonsense'\n" },
    '-f goes on after a bad line',
  )
  rows.forEach(([args, expected], i) => {
    if (typeof expected === 'string')
      t.same(results[i], { status: 0, stdout: `${expected}\n`, stderr: '' }, JSON.stringify(args))
    else t.match(results[i], { status: 1, stdout: /^$/, stderr: expected }, JSON.stringify(args))
  })
})

t.test('recorded calls get the answer of GNU, or of FreeBSD where GNU has none', async t => {
  const recordings = readFileSync(new URL('../fixtures/recordings.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map(line => JSON.parse(line))
    .filter(({ script }) => /^(?:TZ=\S+ )?date [^;|>$]*$/.test(script))
  const results = await runCalls(
    t,
    recordings.map(({ script }) => {
      const [, TZ = 'UTC0', words] = /^(?:TZ=(\S+) )?date (.*)/.exec(script)
      return { args: words.match(/'[^']*'|\S+/g).map(word => word.replaceAll("'", '')), env: { TZ } }
    }),
  )
  t.ok(recordings.length > 50, 'there are recordings')
  t.same(
    results.map(({ status, stdout }, i) => ({ script: recordings[i].script, status, stdout })),
    recordings.map(({ script, gnu, freebsd }) => ({ script, ...(gnu.status === 0 ? gnu : freebsd) })),
  )
})

// Later releases changed a few rare conversions and zone letters.
t.test(`generated calls, from seed ${seed}`, needsGnuTools('/usr/share/zoneinfo/Europe/Paris'), async t => {
  const project = makeProject(t)
  const { stdout: version } = await project.start(['date', '--version'])
  if (!/ 9\.1$/m.test(version)) return t.pass('GNU date', { skip: 'the reference is coreutils 9.1' })
  const calls = [
    ...times(60 * rounds, () => ['-d', epoch(), `+${times(25, conversion).join('|')}`]),
    ...times(200 * rounds, () => ['-d', dateText(), '+%F %T.%N %z %Z']),
    ...times(80 * rounds, () => ['-d', nearChange(), '+%F %T %z %Z']),
  ].map(args => ({ args, env: { TZ: pick(...zones) } }))
  project.write(
    'gnu.sh',
    calls.map(({ args, env }) => `TZ='${env.TZ}' LC_ALL=C date ${quoteCommand(args)}; echo "~$?"`).join('\n'),
  )
  const [results, gnu] = await Promise.all([
    runCalls(t, calls, project),
    project.start(['sh', 'gnu.sh'], { stripFinalNewline: false }),
  ])
  const answers = gnu.stdout.split(/(?<=~\d\n)/)
  const compared = calls.map((call, i) => ({
    ...call,
    ours: `${results[i].stdout}~${results[i].status}\n`,
    gnu: answers[i],
  }))
  t.same(
    compared.filter(({ ours, gnu }) => ours !== gnu),
    [],
    `${calls.length} calls agree`,
  )
})
