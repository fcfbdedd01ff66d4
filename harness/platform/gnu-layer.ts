// The layer whose tools are GNU's and whose sh is dash, whatever the host's own are.
import { findProgram } from '../../base/find-program.js'
import { uutilsTools } from '../../shims/inspect/uutils.js'
import { wordInstallCommand } from '../host/install-command.js'
import { findHostTools, findMoreTools, type Package, type Programs } from './gnu-tools.js'
import type { PlatformPlan } from './plan.js'
import { requireProgram } from './shell-layer.js'

/** Those that the simulated systems look for, but that are a shell or not GNU's. */
const leftAlone = ['bash', 'unzip']

const otherPackages: readonly Package[] = [
  { name: 'gawk', wanted: 'awk', sign: /^GNU Awk/ },
  { name: 'make', wanted: 'make', sign: /^GNU Make/ },
  { name: 'patch', wanted: 'patch', sign: /^GNU patch/ },
]

export function useGnu(plan: PlatformPlan): void {
  const { genuine, warning } = findHostTools('gnu')
  const dash = requireProgram('gnu', ['dash'], 'dash')
  const others = findMoreTools(otherPackages)
  for (const [tool, program] of Object.entries({ ...findOtherCoreutils(genuine), ...others, ...genuine })) {
    const isInPlace = !plan.tools.has(tool) && findProgram(tool, plan.path) === program
    // What an earlier layer removed stays away.
    if (!isInPlace && !leftAlone.includes(tool) && !plan.removedByName.has(tool))
      plan.tools.set(tool, { type: 'link', program })
  }
  plan.tools.set('sh', { type: 'link', program: dash })

  if (warning) plan.warnings.push(warning)
  for (const { name, wanted = '' } of otherPackages) {
    if (others[wanted] || !findProgram(wanted) || plan.removedByName.has(wanted)) continue
    const advice = `Install it with "${wordInstallCommand([name])}".`
    plan.warnings.push(`The layer gnu leaves ${wanted} as it is, since this machine lacks GNU's. ${advice}`)
  }
}

/** Those that no simulated system needs, such as true and echo. */
function findOtherCoreutils(known: Programs): Programs {
  const wanted = uutilsTools.filter(tool => !known[tool] && tool !== 'test').join(' ')
  const found = findMoreTools([{ name: 'coreutils', wanted, sign: /^\S+ \(GNU coreutils\)/ }])
  // To test, --version is only a string. It stands beside "[", with the same prefix.
  const [, folder = '', prefix] = /^(.*)\/(\w*)\[$/.exec(found['['] ?? '') ?? []
  const test = prefix === undefined ? undefined : findProgram(`${prefix}test`, [folder])
  return { ...found, ...(test && { test }) }
}
