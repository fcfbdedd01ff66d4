// Every awk call runs on our own awk, so nothing depends on which one the host has.
import { runAwkInMemory, type AwkSurroundings } from '../../polyfills/awk/in-memory.js'
import { runAwk } from '../../polyfills/awk/main.js'
import { awkQuirks } from '../../polyfills/awk/quirks.js'
import type { Differences, SystemName } from '../../quirk.js'
import { everySystem } from '../../where.js'
import { giveUp } from '../../wrapper/caller.js'
import { print } from '../../wrapper/code.js'
import { decline, type Call, type ToolModel } from '../../wrapper/model.js'
import { inspectAwk } from './inspect.js'

export const awk: ToolModel = {
  readsOwnArguments: everySystem,
  quirks: awkQuirks,
  translate,
  runInNode: (args, { mayShow, fired }, earlierInput) => runAwk(args, { holds: mayShow, fired }, { earlierInput }),
  inspect: inspectAwk,
}

/** Solaris keeps its POSIX awk under this name, and on FreeBSD it is awk's other name. */
export const nawk: ToolModel = {
  ...awk,
  readsOwnArguments: ['solaris', 'freebsd', 'illumos'],
  quirks: awkQuirks.filter(({ id }) => !id.startsWith('awk/old-')),
}

/** Other awks skip these with a warning. */
const unmodelledOptions: Partial<Record<SystemName, readonly string[]>> = {
  macos: ['-safe'],
  freebsd: ['-safe', '--csv'],
  openbsd: ['-safe', '--csv'],
  netbsd: ['-safe'],
  illumos: ['-safe'],
}

/** A short program with no effect but its output is run here, and the wrapper prints the result. */
function translate({ args, system, caller, mayShow, fired }: Call): string {
  const unmodelled = unmodelledOptions[system]?.find(option => args.includes(option))
  if (unmodelled) decline(`awk ${unmodelled}`)
  const differences: Differences = { holds: mayShow, fired }
  const surroundings: AwkSurroundings = {
    variable: name => caller.variable(name),
    listEnvironment: () => caller.listEnvironment(),
    readFile: path => caller.readFile(path),
    readInput: () => caller.takeInput(),
  }
  const outcome = runAwkInMemory(args, differences, surroundings) ?? giveUp()
  const steps = outcome.output.map(({ to, bytes }) => (to === 1 ? `${print(bytes)} || exit 2` : `${print(bytes)} >&2`))
  return [...steps, `exit ${outcome.status & 255}`].join('\n')
}
