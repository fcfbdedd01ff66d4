// Finds the GNU tools that the simulated systems are built on: under their own names, or as gsed and its kin.
import { findProgram, readHostPath } from '../../shims/find-program.js'
import { readStart } from '../file-system.js'
import { UsageError } from '../../reports/usage-error.js'
import { askProgram, findSystemProgram } from './host.js'
import { remember } from './host-cache.js'

/** The first of each package's tools is asked whose it is, and the rest are looked for under the same prefix. */
const packages: Record<string, string> = {
  coreutils: 'cp base64 basename cat chmod comm cut date dd dirname du env expr head id install ln ls md5sum mkdir mktemp mv od paste readlink '
    + 'realpath rm rmdir seq sha1sum sha256sum sha512sum sort split stat tac tail tee touch tr uname uniq wc',
  sed: 'sed',
  grep: 'grep',
  findutils: 'find xargs',
  diffutils: 'diff cmp',
  tar: 'tar',
}
const optionalPackages = ['tar']
const otherPrograms = ['gawk', 'mawk', 'gzip', 'unzip', 'zipinfo', 'bash']

const foundByPath = new Map<string | undefined, Record<string, string>>()

/** By their usual names, with node, and as "sh" the shell that starts fastest. */
export function findGnuTools(layer: string): Record<string, string> {
  const known = foundByPath.get(process.env.PATH)
  if (known) return known
  const programs: Record<string, string> = { node: process.execPath, sh: findSystemProgram('dash') ?? findSystemProgram('bash') ?? '/bin/sh' }
  const missing: string[] = []
  for (const [name, list] of Object.entries(packages)) {
    const tools = list.split(' ')
    const prefix = ['', 'g'].find(candidate => isGnu(findCompiled(`${candidate}${tools[0]}`)))
    if (prefix === undefined && !optionalPackages.includes(name)) missing.push(name)
    if (prefix !== undefined) Object.assign(programs, findEach(tools, prefix))
  }
  Object.assign(programs, findEach(otherPrograms, ''))
  // Only an awk that we know may take the plain calls.
  const awk = programs.gawk ?? programs.mawk
  if (awk) programs.awk = awk
  if (!programs.bash) missing.push('bash')
  if (missing.length > 0) {
    throw new UsageError(`The platform "${layer}" is not available: it is built on GNU's ${missing.join(', ')}. Install them; names such as gsed and gfind will do.`)
  }
  foundByPath.set(process.env.PATH, programs)
  return programs
}

function findEach(tools: readonly string[], prefix: string): Record<string, string> {
  return Object.fromEntries(tools.flatMap(tool => {
    const program = findCompiled(prefix + tool)
    return program ? [[tool, program]] : []
  }))
}

/** A script may call the tool by its usual path, which inside a namespace would lead back to our wrapper for ever. */
function findCompiled(name: string): string | undefined {
  return readHostPath().map(folder => findProgram(name, [folder])).find(program => program && readStart(program, 2).toString() !== '#!')
}

function isGnu(program: string | undefined): boolean {
  return program !== undefined && /^[^\n]*\(GNU \w+\)/.test(remember('version', [program], () => askProgram(program, ['--version'])))
}
