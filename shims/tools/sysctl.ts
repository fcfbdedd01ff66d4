// It only reads, and knows the few names that scripts use to size their work.
import { availableParallelism, totalmem } from 'node:os'
import { print } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'

export const sysctl: ToolModel = {
  readsOwnArguments: ['macos', 'freebsd'],
  program: 'sh',
  translate,
}

const processorCounts = ['hw.ncpu', 'hw.activecpu', 'hw.logicalcpu', 'hw.physicalcpu', 'kern.smp.cpus']

function translate(call: Call): string {
  const steps = call.args.map((word, index) => {
    if (word === '-n') return ':'
    const value = readValue(word, call)
    if (value === undefined) return `${print(`sysctl: unknown oid '${word}'\n`)} >&2; exit 1`
    const isBare = call.args.slice(0, index).includes('-n')
    return print(isBare ? `${value}\n` : `${word}: ${value}\n`)
  })
  return steps.join('\n') || ':'
}

function readValue(name: string, { identity }: Call): string | number | undefined {
  if (processorCounts.includes(name)) return availableParallelism()
  if (name === 'hw.memsize' || name === 'hw.physmem') return totalmem()
  if (name === 'kern.ostype') return identity?.system
  return name === 'kern.osrelease' ? identity?.release : undefined
}
