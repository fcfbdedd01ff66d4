// The commands that read reports, at Git's size and at ten times that: their CPU time and peak memory.
// Name some of the commands to run only those.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { updateBaseline } from '../dist/reports/baseline-gate.js'
import { createBaseline, formatBaseline } from '../dist/reports/baseline-syntax.js'
import { layOutTable } from '../dist/base/text.js'
import { makeReport, platforms, sizes } from './make-report.js'

const main = fileURLToPath(new URL('../dist/harness/cli/main.js', import.meta.url))
const commands = {
  ...Object.fromEntries(
    ['terminal', 'json', 'html', 'junit'].map(format => [format, ['report', 'report.json', '--format', format]]),
  ),
  'never-run': ['report', 'report.json', '--only', 'never-run'],
  'baseline': ['report', 'report.json', '--baseline', 'skips.txt'],
  'merge': ['merge', ...platforms.map(({ name }) => `${name}.json`)],
  'diff': ['diff', 'report.json', 'worse.json'],
}
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(commands)
const tellUsage =
  "data:text/javascript,import { writeSync } from 'node:fs'; process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())))"

const root = mkdtempSync(join(tmpdir(), 'bench-'))
try {
  const folders = sizes.map(writeInputs)
  const rows = chosen.map(name => {
    const [small, large] = folders.map(folder => measure(commands[name], folder))
    const compare = (key, digits) => [
      small[key].toFixed(digits),
      large[key].toFixed(digits),
      (large[key] / small[key]).toFixed(1),
    ]
    return [name, ...compare('seconds', 2), ...compare('mebibytes', 0)]
  })
  console.log(layOutTable([['', 'CPU s, 1×', '10×', 'ratio', 'peak MiB, 1×', '10×', 'ratio'], ...rows]).join('\n'))
} finally {
  rmSync(root, { recursive: true })
}

function writeInputs(size) {
  const folder = join(root, String(size.files))
  mkdirSync(folder)
  const save = (name, report) => writeFileSync(join(folder, `${name}.json`), JSON.stringify(report))
  const report = makeReport(size)
  save('report', report)
  for (const platform of platforms) save(platform.name, takeColumn(report, platform))
  const { updated, added } = updateBaseline(report, createBaseline(), () => false)
  writeFileSync(join(folder, 'skips.txt'), formatBaseline(updated))
  for (const { cases } of report.files.filter((_, index) => index % 10 === 0))
    cases[0].results.host = { status: 'skip', reason: 'too slow' }
  save('worse', report)
  const megabytes = (statSync(join(folder, 'report.json')).size / 1e6).toFixed(0)
  console.log(
    `${size.files} files, ${size.files * size.cases} cases, ${platforms.length} platforms: a report of ${megabytes} MB, and a baseline of ${added} skips`,
  )
  return folder
}

function takeColumn(report, platform) {
  const keep = record => ({ [platform.name]: record[platform.name] })
  const files = report.files.map(({ path, runs, cases }) => ({
    path,
    runs: keep(runs),
    cases: cases.map(({ name, results }) => ({ name, results: keep(results) })),
  }))
  return { ...report, platforms: [platform], files }
}

function measure(args, cwd) {
  // A direct child would inherit this process's peak, so a shell forks it.
  const {
    status,
    output: [, , errors, usage],
  } = spawnSync('sh', ['-c', '"$@" >output; exit $?', 'sh', process.execPath, '--import', tellUsage, main, ...args], {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  })
  if (status > 1 || errors) throw new Error(`"shport ${args.join(' ')}" ended with status ${status}: ${errors}`)
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(usage)
  return { seconds: (userCPUTime + systemCPUTime) / 1e6, mebibytes: maxRSS / 1024 }
}
