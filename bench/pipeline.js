// What the wrappers cost: a pipeline of common calls on a simulated system, against the bare tools in the same run.
import { execaSync } from 'execa'

const rounds = 3
const repeats = 100
const pipeline = "printf 'b 1\\na 2\\nb 1\\n' | sed 's/1/3/' | grep -v c | sort | head -n 2 | wc -l"

// It times itself, so that preparing the platform is left out. bash runs it on both sides.
const script = `start=$EPOCHREALTIME; for ((i = 0; i < ${repeats}; i++)); do ${pipeline}; done >/dev/null; echo "$start $EPOCHREALTIME"`

function measure(platform) {
  const { stdout } = execaSync(
    process.execPath,
    ['dist/harness/cli/main.js', 'exec', '--on', platform, '--', 'bash', '-c', script],
    { env: { LC_ALL: 'C' } },
  )
  const [start, end] = stdout.split(' ').map(Number)
  return ((end - start) * 1000) / repeats
}

const best = { host: Infinity, macos: Infinity, freebsd: Infinity }
for (let round = 0; round < rounds; round++)
  for (const platform of Object.keys(best)) best[platform] = Math.min(best[platform], measure(platform))
for (const platform of ['macos', 'freebsd']) {
  console.log(
    `a pipeline of five tools, best of ${rounds}: ${platform} ${best[platform].toFixed(1)} ms, bare ${best.host.toFixed(1)} ms, ratio ${(best[platform] / best.host).toFixed(2)}`,
  )
}
