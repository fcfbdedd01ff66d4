import { print } from '../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'

export const swVers: ToolModel = {
  readsOwnArguments: ['macos'],
  program: 'sh',
  translate,
}

function translate({ args: [option], release }: Call): string {
  const name = release.startsWith('10.') ? 'Mac OS X' : 'macOS'
  const version = release.replace(/\.0$/, '')
  if (!option) return print(`ProductName:\t\t${name}\nProductVersion:\t\t${version}\nBuildVersion:\t\tsimulated\n`)
  if (option.endsWith('-productName')) return print(`${name}\n`)
  if (option.endsWith('-productVersion')) return print(`${version}\n`)
  if (option.endsWith('-buildVersion')) return print('simulated\n')
  throw new Refusal(`unrecognized option ${option}`)
}
