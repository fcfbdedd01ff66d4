// What imitating bash 3.2 costs: its start and some loops, against the host's bash in the same run.
import { execaSync } from 'execa'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { shport } from './compare.js'

const rounds = 7
const starts = 200

// Each is a title, a script, and how many times it is started.
const scripts = [
  ['start of a script that needs no edit', ':', starts],
  ['start of a script that does', 'set -u; list=(a); [[ -n ${list[@]} ]]', starts],
  ['loop of [ ] and $(( ))', 'i=0; while [ $i -lt 50000 ]; do i=$((i + 1)); done'],
  [
    'loop of calls, [[ ]], (( )) and subscripts',
    `set -u
count () { local number=$1; [[ $((number % 7)) -gt 3 ]] && ((total++)); return 0; }
total=0 list=(a b c)
for ((i = 0; i < 15000; i++)); do
  count $i; word=x$i
  if [[ \${word#x} == *5 ]]; then printf -v item %s "\${list[i % 3]}"; fi
  ((total += 1))
done`,
  ],
  ['loop of read', 'for ((i = 0; i < 20000; i++)); do echo "a $i"; done | while read -r a b; do : "${b%0}"; done'],
  ['loop of a bare local', 'f () { local a; a=1; }; for ((i = 0; i < 30000; i++)); do f; done'],
  ['loop of "${list[@]}" under set -u', 'set -u; list=(a b c); for ((i = 0; i < 30000; i++)); do : "${list[@]}"; done'],
  ['loop of eval', 'for ((i = 0; i < 5000; i++)); do eval "x$i=\\$i"; done'],
]

/** The host's bash times each on the platform, so that preparing that is left out. Gives seconds, old and new. */
function measure(cwd) {
  const time = (shell, index, times) => `start=$EPOCHREALTIME
for ((i = 0; i < ${times}; i++)); do ${shell} ${index}.sh || exit; done
echo "$start $EPOCHREALTIME"`
  const code = scripts.flatMap(([, , times = 1], index) =>
    ['/bin/bash', '"$BASH"'].map(shell => time(shell, index, times)),
  )
  const [program, ...args] = [...shport, 'exec', '--on', 'macos+with-bash', '--', 'bash', '-c', code.join('\n')]
  const { stdout } = execaSync(program, args, { cwd, lines: true, env: { SHPORT_BASH32: '' } })
  return stdout
    .map(line => line.split(' ').map(text => Number(text.replace(',', '.'))))
    .map(([start, end]) => end - start)
}

const folder = mkdtempSync(join(tmpdir(), 'bench-'))
try {
  scripts.forEach(([, script], index) => writeFileSync(join(folder, `${index}.sh`), `#!/bin/bash\n${script}\n`))
  const results = Array.from({ length: rounds }, () => measure(folder))
  const findBest = position => Math.min(...results.map(times => times[position]))
  console.log(`the imitated bash 3.2 as a multiple of the host's bash, best of ${rounds}:`)
  scripts.forEach(([title], index) => {
    console.log(`${(findBest(2 * index) / findBest(2 * index + 1)).toFixed(2).padStart(8)}  ${title}`)
  })
} finally {
  rmSync(folder, { recursive: true })
}
