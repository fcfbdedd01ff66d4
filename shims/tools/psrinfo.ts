// Scripts count the processors with it. Each is taken for a chip of its own, as on most virtual machines.
import { availableParallelism } from 'node:os'
import { gnu, print } from '../wrapper/code.js'
import { decline, type Call, type ToolModel } from '../wrapper/model.js'
import { noProgram } from './shared/commands.js'

export const psrinfo: ToolModel = {
  // Later releases added options, so none is refused.
  readsOwnArguments: ['illumos'],
  program: noProgram,
  translate,
}

function translate(call: Call): string {
  const count = availableParallelism()
  const request = call.args.join(' ')
  if (request === '-p') return print(`${count}\n`)
  if (request !== '') decline(`psrinfo ${request}`)
  const numbers = Array.from({ length: count }, (_, number) => number).join(' ')
  const boot = `"$(${gnu(call, 'sed', '-n', 's/^btime /@/p', '/proc/stat')})"`
  return `printf "%d\\ton-line   since $(${gnu(call, 'date', '+%m/%d/%Y %T', '-d')} ${boot})\\n" ${numbers}`
}
