// The awk as a command. AWK_SYSTEM names the system it stands for, such as macos@10.10.0, and AWK_WITHOUT a prefix of ids to switch off.
import { runAwk } from '../../dist/shims/polyfills/awk/main.js'

const { AWK_SYSTEM, AWK_WITHOUT } = process.env
const args = process.argv.slice(2).map(arg => Buffer.from(arg).toString('latin1'))
process.exitCode = runAwk(args, AWK_SYSTEM ? await findDifferences() : undefined)

async function findDifferences() {
  const [system, release = '26.0.0'] = AWK_SYSTEM.split('@')
  const { writeSync } = await import('node:fs')
  const { default: satisfies } = await import('semver/functions/satisfies.js')
  const { awkQuirks } = await import('../../dist/shims/quirks/awk-facts.js')
  const holding = awkQuirks.filter(({ id, on }) => on[system] && satisfies(release, on[system]) && !(AWK_WITHOUT && id.startsWith(AWK_WITHOUT)))
  return { holds: id => holding.some(quirk => quirk.id === id), fired: id => writeSync(2, `[fired ${id}]\n`) }
}
