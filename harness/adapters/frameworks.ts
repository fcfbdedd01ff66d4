// The frameworks that are programs of their own, and which copy of one runs a file.
import { basename, dirname } from 'node:path'
import type { SuiteKind } from '../../reports/model.js'
import { listAddedFolders } from '../platform/plan.js'
import type { Platform } from '../platform/platform.js'
import { locateInterpreter, readShebangOn, type Interpreter } from './interpreter.js'
import { readShebangOf } from './language.js'
import { LaunchError } from './launch-error.js'

interface Framework {
  programs: readonly string[]
  /** Completes "Install it ...". */
  advice: string
  /** Its config file, whose folder it starts in. */
  marker?: string
}

export const frameworks: Partial<Record<SuiteKind, Framework>> = {
  bats: { programs: ['bats'], advice: 'with "apt install bats" or "brew install bats-core"' },
  shunit2: { programs: ['shunit2'], advice: 'with "apt install shunit2" or "brew install shunit2"' },
  shellspec: {
    programs: ['shellspec'],
    advice: 'with "brew install shellspec" or from shellspec.info',
    marker: '.shellspec',
  },
  bashunit: {
    programs: ['bashunit'],
    advice: 'with "npm install --global bashunit" or "brew install bashunit"',
    marker: '.bashunitrc',
  },
  bash_unit: { programs: ['bash_unit'], advice: 'with "brew install bash_unit" or from github.com/pgrange/bash_unit' },
  cram: {
    programs: ['cram', 'cram3', 'prysk'],
    advice: 'with "apt install python3-cram" or "pip install cram"',
    marker: '.cramrc',
  },
}

export interface FrameworkSearch {
  platform: Platform
  path: readonly string[]
  cwd: string
  ownCopy?: string
}

/** The framework that these words start, as in "./bashunit --strict" or "python3 -m cram". */
export function findFrameworkIn(words: readonly string[]): SuiteKind | undefined {
  const names = words.map(word => basename(word))
  const entries = Object.entries(frameworks) as [SuiteKind, Framework][]
  return entries.find(([, { programs }]) => programs.some(program => names.includes(program)))?.[0]
}

/** A copy that the platform adds is what is being tried. Next comes the project's own, and then the one on PATH. */
export function findFramework(kind: SuiteKind, { platform, path, ownCopy }: FrameworkSearch): string | undefined {
  const installed = frameworks[kind]?.programs.map(program => platform.locate(program, path)).find(Boolean)
  const added = listAddedFolders(platform.plan).map(folder => platform.remote?.carrier.place(folder) ?? folder)
  const isAddedByPlatform = installed && added.includes(dirname(installed))
  return isAddedByPlatform ? installed : (ownCopy ?? installed)
}

export function locateFramework(kind: SuiteKind, options: readonly string[], search: FrameworkSearch): Interpreter {
  const { platform, path, cwd } = search
  const program = findFramework(kind, search)
  if (!program) throw new LaunchError(explainMissing(kind, platform))
  // A framework in bash runs the tests in bash too, so the host's won't do.
  if (basename(readShebangOf(program)?.[0] ?? '') === 'bash') locateInterpreter(['bash'], platform, path, cwd)
  // As for a test file, its #! line is read here, so that it needs no run bit and gets the platform's shell.
  const shebang = program === search.ownCopy ? readShebangOf(program) : readShebangOn(platform, program)
  const words: Interpreter['words'] = shebang
    ? [...locateInterpreter(shebang, platform, path, cwd).words, program]
    : [program]
  return { name: kind, words: [...words, ...options] }
}

export function explainMissing(kind: SuiteKind, { plan }: Platform): string {
  if (plan.tools.has(kind))
    return `its framework, ${kind}, is absent on ${plan.name}. Leave the file out of this platform's run.`
  const advice = plan.remote ? 'there with the platform\'s "setup"' : frameworks[kind]?.advice
  return `its framework, ${kind}, is not installed, and the project has no copy of it. Install it ${advice}.`
}
