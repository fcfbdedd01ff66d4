// Reads ps's arguments. Its first word may lack the dash, which on macOS and illumos also changes what -e, -g and -u mean.
import { illumosSource, netbsdSource, openbsdSource } from '../../systems/sources.js'
import { isKnown } from '../../unknown.js'
import type { Grammar } from '../../wrapper/grammar.js'
import { decline, Refusal, type Call } from '../../wrapper/model.js'
import { parseOptions, type Option } from '../../wrapper/options.js'
import { findKeyword, type Keyword } from './ps-keywords.js'

export interface Request {
  /** Those whose meaning varies are renamed: "E" shows the environment, and "u" with a value chooses by user. */
  options: Option[]
  columns: Keyword[]
  /** The keywords that the system lacks. ps goes on without them, and then fails. */
  unknownKeywords: string[]
}

type Dialect = 'unix' | 'oldApple' | 'freebsd' | 'openbsd' | 'netbsd' | 'illumos' | 'ucb'

export const psSources = {
  macos: 'Apple adv_cmds-158 to 237, ps',
  freebsd: "FreeBSD's bin/ps",
  openbsd: openbsdSource('ps', '2025'),
  netbsd: netbsdSource('ps'),
  illumos: `${illumosSource('ps', '2006')}; jimsalterjrs/sanoid#17, of SmartOS in 2015`,
}

const grammars: Readonly<Record<Dialect, Grammar>> = {
  unix: { short: 'aACcdeEfg:G:hjLlMmO:o:p:rSTt:U:u:vwx', source: psSources.macos },
  oldApple: { short: 'aACcdeEgG:hjLlMmO:o:p:rSTt:U:uvwx', source: psSources.macos },
  freebsd: { short: 'AaCcD:defG:gHhjJ:LlM:mN:O:o:p:rSTt:U:uvwXxZ', long: 'libxo=', source: psSources.freebsd },
  openbsd: { short: 'AaCcefgHhjkLlM:mN:O:o:p:rSTt:U:uvW:wx', source: psSources.openbsd },
  netbsd: { short: 'aAcCdegG:hjk:LlM:mN:O:o:p:rSsTt:U:uvW:wx', source: psSources.netbsd },
  // -F, -W and -w may have come since.
  illumos: { short: 'AacdeFfG:g:Hh:jLln:o:Pp:s:t:U:u:WwyZz:', source: psSources.illumos },
  ucb: { short: 'acegnlrSt:Uuvwx', source: psSources.illumos },
}

/** The others are declined. -C only changes how %cpu is weighed, and -h repeats the header on each screen. */
const modelledOptions = 'AaCcEefGghmOoprUuwXx'

const oldColumns = 'pid tt state time command'
const userColumns = 'user pid %cpu %mem vsz rss tt state start time command'
const fullColumns = 'pid ppid cpu=C start=STIME tty time command=CMD'

export function readRequest(call: Call): Request {
  const [first = '-', ...rest] = call.args
  const dialect = chooseDialect(call, first.startsWith('-'))
  const words = call.args.length > 0 ? [normalizeFirst(first, grammars[dialect]), ...rest] : []
  const { options: given, operands } = parseOptions(words, grammars[dialect])
  const stray = operands.find(word => isKnown(word) && !/^\d/.test(word))
  if (stray !== undefined && operands.every(isKnown)) {
    call.shows('ps/operands-are-ids')
    throw new Refusal(`illegal argument: ${stray}\nusage: ps [options] [pid ...]`)
  }
  const exotic = given.find(
    ({ name }) => !modelledOptions.includes(name) || (call.system === 'illumos' && 'chr'.includes(name)),
  )
  if (exotic) decline(`ps -${exotic.name}`)
  const has = (letters: string): boolean => given.some(({ name }) => letters.includes(name))
  if (first.startsWith('-') && has('e') && !has('Aapx')) call.shows('ps/e-shows-environment')

  const options = [
    ...given.flatMap(option => rename(option, dialect)),
    ...operands.map(value => ({ name: 'p', value })),
  ]
  return { options, ...readColumns(listFormats(options, dialect, call), call) }
}

function chooseDialect({ system }: Call, hasDash: boolean): Dialect {
  if (system === 'macos') return hasDash ? 'unix' : 'oldApple'
  if (system === 'illumos') return hasDash ? 'illumos' : 'ucb'
  return system === 'openbsd' || system === 'netbsd' ? system : 'freebsd'
}

function isSystemV(dialect: Dialect): boolean {
  return dialect === 'unix' || dialect === 'illumos'
}

/** Adds the dash, and a -p before digits at the end. */
function normalizeFirst(word: string, { short }: Grammar): string {
  const takesValue = [...word].some(letter => short.includes(`${letter}:`))
  const withIds = takesValue || word.startsWith('--') ? word : word.replace(/[\d,]*\d$/, 'p$&')
  return withIds.startsWith('-') ? withIds : `-${withIds}`
}

function rename(option: Option, dialect: Dialect): Option[] {
  if (option.name === 'e') return [{ name: isSystemV(dialect) ? 'A' : 'E' }]
  // Elsewhere these are kept only for old scripts, but OpenBSD's -f draws a tree, which is left out.
  return !isSystemV(dialect) && 'fg'.includes(option.name) ? [] : [option]
}

function listFormats(options: readonly Option[], dialect: Dialect, call: Call): string[] {
  if (call.system === 'illumos') return listSunFormats(options, dialect)
  const choosesUser = options.some(({ name, value }) => name === 'u' && value !== undefined)
  const formats = options.flatMap(({ name, value }, index) => {
    if (name === 'o') return [value ?? '']
    if (name === 'O') return ['pid', value ?? '', 'tt state time command']
    if (name === 'u' && value === undefined) return [userColumns]
    if (name !== 'f') return []
    if (options.slice(0, index).some(option => option.name === 'u')) return [`user ${fullColumns}`]
    call.shows('ps/f-prints-user-number')
    return [`uid ${fullColumns}`]
  })
  if (formats.length > 0) return formats
  return dialect === 'unix' ? [`${choosesUser ? 'uid ' : ''}pid tty time command=CMD`] : [oldColumns]
}

function listSunFormats(options: readonly Option[], dialect: Dialect): string[] {
  const has = (letter: string): boolean => options.some(({ name }) => name === letter)
  if (has('o')) return options.flatMap(({ name, value = '' }) => (name === 'o' ? [value] : []))
  if (dialect === 'ucb') return [has('u') ? 'user pid pcpu pmem vsz rss tty s stime time args' : 'pid tty s time args']
  return has('f') ? ['user=UID', 'pid ppid c stime tty time args=CMD'] : ['pid tty time fname=CMD']
}

function readColumns(formats: readonly string[], call: Call): Omit<Request, 'options'> {
  const columns: Keyword[] = []
  const unknownKeywords: string[] = []
  for (const item of formats.filter(isKnown).flatMap(format => splitFormat(format, call))) {
    const [name = '', header] = item.split(/=(.*)/s)
    const keyword = findKeyword(name, call.system)
    if (keyword === 'declined') decline(`ps's column ${name}`)
    if (keyword) columns.push({ ...keyword, header: header ?? keyword.header })
    else unknownKeywords.push(name)
  }
  if (unknownKeywords.length > 0) call.shows('ps/unknown-keyword')
  if (unknownKeywords.length > 0 && call.system === 'illumos') {
    throw new Refusal(`unknown output format: -o ${unknownKeywords[0]}`)
  }
  return { columns, unknownKeywords }
}

function splitFormat(format: string, call: Call): string[] {
  const items = format.match(/[^\s,]+/g) ?? []
  if (!call.holds('ps/header-takes-the-rest')) return items
  const kept = format.match(/[^\s,=]+(?:=.*)?/gs) ?? []
  const swallowed = items.slice(kept.length)
  if (swallowed.some(item => findKeyword(item.replace(/=.*/s, ''), call.system))) call.shows('ps/header-takes-the-rest')
  return kept
}
