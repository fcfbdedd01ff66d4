// Finds the GNU tools that the simulated systems are built on: under their own names, or as gnudate and gsed.
// Each tool is asked whose it is, since one host may mix them: on Ubuntu 26.04 cp is GNU's, and date is uutils'.
import { basename } from 'node:path'
import { hasShebang, listFolder, tryStat } from '../../base/file-system.js'
import { findProgram, readHostPath } from '../../base/find-program.js'
import { remember } from '../host/cache.js'
import { wordInstallCommand } from '../host/install-command.js'
import { askProgram, findSystemProgram } from '../host/programs.js'
import { UnavailableError } from './unavailable.js'

export interface Package {
  name: string
  /** The tools that are simulated, or that a wrapper calls. */
  needed?: string
  /** The tools that a system can do without, or can take from the host as they are. */
  wanted?: string
  /** How the answer to `option` starts. */
  sign: RegExp
  option?: string
}

interface Tool {
  tool: string
  source: Package
  isNeeded: boolean
  /** The programs that may be it, best first. */
  candidates: string[]
}

/** Paths, by the tools' usual names. */
export type Programs = Record<string, string>

export interface HostTools {
  /** For the wrappers. With node, and as "sh" the shell that starts fastest. */
  programs: Programs
  /** Any other program that a model needs: GNU's, if it is one of theirs. */
  find: (name: string) => string | undefined
  /** All that were found to be their usual maker's. */
  genuine: Programs
  /** The tools whose usual name leads to another program, or to none. */
  displaced: Programs
  /** About the tools that a system can only take from another maker. */
  warning?: string
}

const packages: readonly Package[] = [
  {
    name: 'coreutils',
    needed:
      'base64 basename cat chmod comm cp cut date dd dirname du env expr head id install ln ls md5sum mkdir ' +
      'mktemp mv od paste readlink realpath rm rmdir seq sha1sum sha256sum sha512sum sort split stat tac tail tee ' +
      'touch tr uname uniq wc',
    wanted:
      'b2sum base32 basenc chgrp chown cksum csplit df expand factor fmt fold join link logname mkfifo nice nl ' +
      'nohup nproc numfmt pathchk pr printenv printf ptx sha224sum sha384sum shred shuf sleep sum timeout truncate ' +
      'tsort tty unexpand unlink who whoami yes',
    // GNU's dd leaves out the "GNU".
    sign: /^\S+ \((?:GNU )?coreutils\)/,
  },
  { name: 'sed', needed: 'sed', sign: /^\S+ \(GNU sed\)/ },
  { name: 'grep', needed: 'grep', sign: /^\S+ \(GNU grep\)/ },
  { name: 'findutils', needed: 'find xargs', sign: /^\S+ \(GNU findutils\)/ },
  { name: 'diffutils', needed: 'diff cmp', sign: /^\S+ \(GNU diffutils\)/ },
  { name: 'bash', needed: 'bash', sign: /^GNU bash/ },
  { name: 'tar', wanted: 'tar', sign: /^\S+ \(GNU tar\)/ },
  { name: 'unzip', wanted: 'unzip', sign: /^UnZip .*Info-ZIP/, option: '-v' },
]
const prefixes = ['', 'gnu', 'g']
/** Any program of one of these names will do. */
const otherPrograms = ['gzip', 'zipinfo']

const foundByPath = new Map<string | undefined, HostTools | { reason: string }>()

export function findGnuTools(layer: string): Record<string, string> {
  return findHostTools(layer).programs
}

export function findHostTools(layer: string): HostTools {
  const found = foundByPath.get(process.env.PATH) ?? survey()
  foundByPath.set(process.env.PATH, found)
  if ('reason' in found) throw new UnavailableError(layer, found.reason)
  return found
}

/** Tools that no simulated system needs, as far as the host has them. */
export function findMoreTools(sources: readonly Package[]): Programs {
  const listPrograms = openPath()
  return identifyOnce(sources.flatMap(source => listTools(source, listPrograms)))
}

/** Most names exist in few folders or none, and a listing tells that faster than a look for each. */
function openPath(): (name: string) => string[] {
  const listings = [...new Set(readHostPath())].map(folder => ({ folder, names: new Set(listFolder(folder)) }))
  return name => listings.flatMap(({ folder, names }) => (names.has(name) && findProgram(name, [folder])) || [])
}

function survey(): HostTools | { reason: string } {
  const listPrograms = openPath()
  const findCompiled = (name: string): string | undefined => listPrograms(name).find(isCompiled)
  const tools = packages.flatMap(source => listTools(source, listPrograms))
  const genuine = identifyOnce(tools)
  const lacking = tools.filter(({ tool }) => !genuine[tool])
  const needed = lacking.filter(({ isNeeded }) => isNeeded)
  if (needed.length > 0) {
    const reason =
      `it is built on GNU's ${listPackages(needed).join(', ')}, and here these are missing or not GNU's: ` +
      `${nameTools(needed)}. ${adviseInstalling(needed)}; names such as gsed and gnudate will do.`
    return { reason }
  }

  // Every wrapper holds this list, so it stays short.
  const wrapped = tools.filter(({ source, isNeeded }) => isNeeded || !source.needed).map(({ tool }) => tool)
  const select = (isWanted: (tool: string) => boolean): Programs =>
    Object.fromEntries(Object.entries(genuine).filter(([tool]) => isWanted(tool)))
  const programs: Programs = { ...select(tool => wrapped.includes(tool)), node: process.execPath }
  programs.sh = findSystemProgram('dash') ?? genuine.bash ?? '/bin/sh'
  for (const name of otherPrograms) {
    const program = findCompiled(name)
    if (program) programs[name] = program
  }

  const isDisplaced = (tool: string): boolean =>
    listPrograms(tool)[0] !== genuine[tool] && findCompiled(tool) !== genuine[tool]
  const foreign = lacking.filter(({ tool }) => findCompiled(tool))
  const warning =
    'The simulated systems take these from the host unchanged, though they are not the usual ones: ' +
    `${nameTools(foreign)}. ${adviseInstalling(foreign)}.`
  const find = (name: string): string | undefined => programs[name] ?? genuine[name] ?? findCompiled(name)
  return { programs, find, genuine, displaced: select(isDisplaced), ...(foreign.length > 0 && { warning }) }
}

function listTools(source: Package, listPrograms: (name: string) => string[]): Tool[] {
  const [needed, wanted] = [source.needed?.split(' ') ?? [], source.wanted?.split(' ') ?? []]
  return [...needed, ...wanted].map(tool => ({
    tool,
    source,
    isNeeded: needed.includes(tool),
    candidates: prefixes.flatMap(prefix => listPrograms(prefix + tool)),
  }))
}

/** A tool that gave no answer may have met a passing fault, so only a usable set is kept for later commands. */
function identifyOnce(tools: readonly Tool[]): Record<string, string> {
  let fresh: Record<string, string> | undefined
  const programs = tools.flatMap(({ candidates }) => candidates)
  const kept = remember('GNU tools', programs, () => {
    const found = identify(tools)
    fresh = found
    const isUsable = tools.every(({ tool, isNeeded }) => found[tool] || !isNeeded)
    return isUsable ? JSON.stringify(found) : ''
  })
  return fresh ?? (JSON.parse(kept) as Record<string, string>)
}

/** For each tool, the first candidate that is genuine. A file that has many names, as BusyBox has, is asked once. */
function identify(tools: readonly Tool[]): Record<string, string> {
  const answers = new Map<string, boolean>()
  const isGenuine = (program: string, { name, sign, option = '--version' }: Package): boolean => {
    const stats = tryStat(program)
    const key = `${name} ${stats?.dev} ${stats?.ino}`
    // BSD's yes would repeat the option for ever.
    const options = { argv0: basename(program), cwd: '/', maxBuffer: 16_384, timeout: 20_000 }
    const answer = answers.get(key) ?? (isCompiled(program) && sign.test(askProgram(program, [option], options)))
    answers.set(key, answer)
    return answer
  }
  return Object.fromEntries(
    tools.flatMap(({ tool, source, candidates }) => {
      const program = candidates.find(candidate => isGenuine(candidate, source))
      return program ? [[tool, program]] : []
    }),
  )
}

/** A script may call the tool by its usual path, which inside a namespace would lead back to our wrapper for ever. */
function isCompiled(program: string): boolean {
  return !hasShebang(program)
}

function listPackages(tools: readonly Tool[]): string[] {
  return [...new Set(tools.map(({ source }) => source.name))]
}

function nameTools(tools: readonly Tool[]): string {
  return tools.map(({ tool }) => tool).join(', ')
}

function adviseInstalling(tools: readonly Tool[]): string {
  return `Install them with "${wordInstallCommand(listPackages(tools))}"`
}
