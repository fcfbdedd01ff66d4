// Alpine's packages that put GNU's tools in the place of several applets.
import type { Target } from '../systems/systems.js'
import { formulae } from './homebrew.js'

const toolsByPackage = new Map([
  ['coreutils', formulae.coreutils?.prefixed],
  ['diffutils', 'cmp diff'],
  ['findutils', formulae.findutils?.prefixed],
])

/** Undefined on another system, or for any other name. */
export function listToolsOfPackage(name: string, target: Target | undefined): string[] | undefined {
  return target?.system.name === 'alpine' ? toolsByPackage.get(name)?.split(' ') : undefined
}
