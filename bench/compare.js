// Runs shport and its peers in turn, so that the machine's mood weighs on all alike, and prints ratios.
import { execaSync } from 'execa'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const shport = [process.execPath, fileURLToPath(new URL('../dist/harness/cli/main.js', import.meta.url))]

/** The first command is shown against each of the others. They run in `cwd`, or else in a new folder with `files`. */
export function compare(title, { commands, files = {}, cwd, rounds = 3, mayFailTests = false }) {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'))
  try {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true })
      writeFileSync(join(folder, path), text)
    }
    const best = {}
    for (let round = 0; round < rounds; round++) {
      for (const [name, [program, ...args]] of Object.entries(commands)) {
        const result = execaSync(program, args, { cwd: cwd ?? folder, stdio: 'ignore', reject: false })
        if (result.failed && !(mayFailTests && result.exitCode === 1)) throw result
        best[name] = Math.min(best[name] ?? Infinity, result.durationMs)
      }
    }
    const [[ours, ourMs], ...peers] = Object.entries(best)
    const ratios = peers.map(([peer, ms]) => `${(ourMs / ms).toFixed(2)} × ${peer} (${Math.round(ms)} ms)`)
    console.log(`${title}, best of ${rounds}: ${ours} ${Math.round(ourMs)} ms, ${ratios.join(', ')}`)
    return best
  } finally {
    rmSync(folder, { recursive: true })
  }
}
