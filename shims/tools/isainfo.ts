// Scripts ask it whether illumos runs in 64 bits, which uname does not say.
import { print } from '../wrapper/code.js'
import { decline, type ToolModel } from '../wrapper/model.js'
import { noProgram } from './shared/commands.js'

const answers: ReadonlyMap<string, string> = new Map([
  ['', 'amd64 i386'],
  ['-b', '64'],
  ['-k', 'amd64'],
  ['-n', 'amd64'],
])

export const isainfo: ToolModel = {
  readsOwnArguments: ['illumos'],
  program: noProgram,
  translate({ args }) {
    const request = args.join(' ')
    return print(`${answers.get(request) ?? decline(`isainfo ${request}`)}\n`)
  },
}
