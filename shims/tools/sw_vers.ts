import { print } from '../wrapper/code.js'
import { decline, Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { noProgram } from './shared/commands.js'
import { findMacosBuild, writeMacosVersion } from './shared/releases.js'

export const swVers: ToolModel = {
  readsOwnArguments: ['macos'],
  program: noProgram,
  translate,
}

function translate({ args, release }: Call): string {
  const name = release.startsWith('10.') ? 'Mac OS X' : 'macOS'
  const version = writeMacosVersion(release)
  const build = findMacosBuild(release)
  const [option] = args
  if (option === undefined) {
    const gap = parseInt(release) >= 13 ? '\t\t' : '\t'
    return print(
      `ProductName:${gap}${name}\nProductVersion:${gap}${version}\nBuildVersion:${gap}${build ?? 'simulated'}\n`,
    )
  }
  if (args.length > 1) decline('sw_vers with several options')
  if (/^--?productName$/i.test(option)) return print(`${name}\n`)
  if (/^--?productVersion$/i.test(option)) return print(`${version}\n`)
  if (/^--?buildVersion$/i.test(option)) return print(`${build ?? decline("this release's build")}\n`)
  // Its source is closed, so the rest of its options are not known for certain.
  if (/^--?(?:productVersionExtra|h|help)$/i.test(option)) decline(`sw_vers ${option}`)
  throw new Refusal(`unrecognized option ${option}`)
}
