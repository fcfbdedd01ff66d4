// What the wrappers cost: single calls and a pipeline on a simulated system, against the bare tools in the same run.
import { execaSync } from 'execa'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { shport } from './compare.js'

const rounds = 5
const repeats = 100
// macOS's own bash has no clock.
const withNewBash = 'macos+with-bash'

// A call on macos, and GNU's words for it where they differ.
const calls = [
  ['cat f'],
  ['head -n 1 f'],
  ['grep -c b f'],
  ["sed -e :a -e '$!N;s/\\n/,/;ta' f"],
  ['sort --version-sort f'],
  ['date +%s.%N'],
  ['date -r 0 +%F', 'date -d @0 +%F'],
  ['mktemp -dqt a', 'mktemp -dqt a.XXXXXX'],
  ['stat -f %z f', 'stat -c %s f'],
  ['tr a b <f'],
  ['LC_ALL=C.UTF-8 tr a b <f'],
  ['wc -l f'],
  ['uniq -c f'],
  ['od -c f'],
  ['find . -maxdepth 0'],
  ['xargs true <f'],
  ['env true'],
  ["awk '{ n += $2 } END { print n }' f"],
  ["awk '{ print $1 }' <f"],
  ["cat f | awk '{ print $1 }'"],
  ["printf 'b 1\\na 2\\nb 1\\n' | sed 's/1/3/' | grep -v c | sort | head -n 2 | wc -l"],
]

/** bash times each call itself, so that preparing the platform is left out. Gives milliseconds for each. */
function measure(platform, commands, cwd, prelude = '') {
  const timeCall = command => `start=$EPOCHREALTIME
for ((i = 0; i < ${repeats}; i++)); do ${command} || exit; done >/dev/null
echo "$start $EPOCHREALTIME"`
  const [program, ...args] = [
    ...shport,
    'exec',
    '--on',
    platform,
    '--',
    'bash',
    '-c',
    [prelude, ...commands.map(timeCall)].join('\n'),
  ]
  const { stdout } = execaSync(program, args, { cwd, lines: true, env: { LC_ALL: 'C', TMPDIR: cwd } })
  return stdout.map(line => line.split(' ')).map(([start, end]) => ((end - start) * 1000) / repeats)
}

const folder = mkdtempSync(join(tmpdir(), 'bench-'))
try {
  writeFileSync(join(folder, 'f'), 'b 1\na 2\nb 1\n')
  const simulatedCalls = calls.map(([call]) => call)
  const bareCalls = calls.map(([call, gnuCall = call]) => gnuCall)
  const results = Array.from({ length: rounds }, () => ({
    repeated: measure(withNewBash, simulatedCalls, folder),
    // While any quirk is lifted, a wrapper uses no memo, and so pays what a new call does.
    fresh: measure(withNewBash, simulatedCalls, folder, 'export SHPORT_LIFTED=none'),
    bare: measure('host', bareCalls, folder),
  }))
  console.log(`calls on macos as multiples of the bare tools, best of ${rounds}:\nrepeated    new     bare`)
  simulatedCalls.forEach((call, index) => {
    const findBest = side => Math.min(...results.map(result => result[side][index]))
    const [repeated, fresh] = ['repeated', 'fresh'].map(side => (findBest(side) / findBest('bare')).toFixed(2))
    console.log(`${repeated.padStart(8)} ${fresh.padStart(6)} ${findBest('bare').toFixed(1).padStart(5)} ms  ${call}`)
  })
} finally {
  rmSync(folder, { recursive: true })
}
