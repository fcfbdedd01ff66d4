// The simulated Mac has Intel's processor.
import { quoteCommand } from '../../base/shell-quote.js'
import { print } from '../wrapper/code.js'
import { decline, Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { requireCommand } from './shared/commands.js'

export const arch: ToolModel = {
  readsOwnArguments: ['macos'],
  quirks: [
    {
      id: 'arch/names-the-family',
      on: { macos: '*' },
      source: 'Apple system_cmds-1026, arch/arch.c',
      explanation: "{system}'s arch prints i386 on every processor of Intel's, where uname -m prints x86_64.",
      portable: 'Use uname -m.',
    },
  ],
  runsCommand: true,
  translate,
}

export const machine: ToolModel = {
  readsOwnArguments: ['macos', 'openbsd', 'netbsd'],
  program: 'arch',
  translate({ args, system, identity }) {
    if (system !== 'macos') return args.length > 0 ? decline('machine with arguments') : print(`${identity?.machine}\n`)
    if (args.length > 0) throw new Refusal('no arguments accepted', 255)
    return printName('x86_64h')
  },
}

function translate(call: Call): string {
  if (call.args.length === 0) {
    call.shows('arch/names-the-family')
    return printName('i386')
  }
  const words = [...call.args]
  let isChosen = false
  while (words[0]?.startsWith('-')) {
    const option = words.shift()?.replace(/^--?/, '') ?? ''
    const name = option === 'arch' ? (words.shift() ?? '') : option
    if (/^(?:x86_64h?|64)$/.test(name)) isChosen = true
    else if (/^(?:arm|i386|32$|arch=|[cdeh](?:=|$))/.test(name)) decline(`arch -${name}`)
    else throw new Refusal(`Unknown architecture: ${name}`)
  }
  const [command] = words
  if (command === undefined) throw new Refusal('No command to execute')
  if (!isChosen) decline('arch with no architecture')
  return `${requireCommand(call, command, 1)}\nexec -- ${quoteCommand(words)}`
}

/** The line ends only if the input is a terminal. */
function printName(name: string): string {
  return `${print(name)}; test ! -t 0 || echo`
}
