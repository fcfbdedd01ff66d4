// Turns find's expression into GNU's, primary by primary.
import { quote } from '../../../base/shell-quote.js'
import { isKnown } from '../../unknown.js'
import { bsd, strict } from '../../where.js'
import { decline, Refusal, refuseIf, type Call } from '../../wrapper/model.js'
import { translateRegex } from '../shared/regex/translate.js'
import { findSyntax } from './facts.js'
import { respellAge, respellDepth, respellSize } from './measures.js'

export interface Walk {
  paths: readonly string[]
  /** H, L or P. */
  links: string
  isExtended: boolean
}

export interface Primary {
  /** The system's, or "-depth N" for that test. */
  name: string
  /** GNU's. */
  words: readonly string[]
}

type Respell = (value: string, walk: Walk, call: Call) => string[]

const commandPrimaries = ['-exec', '-execdir', '-ok', '-okdir']
/** GNU's find can't see a file's birth on Linux, and no file here has flags or a Windows owner. */
const exotic = /^-(?:B|newer.?B|flags|sparse|printx|n?cpio|[gu]sid|\w+acl)/
const synonyms: Partial<Record<string, string>> = {
  '-asince': '-newerat',
  '-csince': '-newerct',
  '-d': '-depth',
  '-exit': '-quit',
  '-rm': '-delete',
  '-since': '-newermt',
}

const respellRegex =
  (name: string): Respell =>
  (value, { isExtended }, call) => [name, translateRegex(value, { extended: isExtended, errorStatus: 1 }, call)]
/** Each of these takes a name, or a number with or without a sign. */
const respellOwner =
  (byName: string, byNumber: string): Respell =>
  value => [/^[-+]?\d+$/.test(value) ? byNumber : byName, value]

const respellings: Partial<Record<string, Respell>> = {
  '-local': () => ['-true'],
  '-fstype': value => (value === 'local' ? ['-true'] : ['-fstype', value]),
  '-mnewer': value => ['-newer', value],
  // Whatever would give a file an ACL or an extended attribute is not simulated.
  '-acl': () => ['-false'],
  '-xattr': () => ['-false'],
  '-xattrname': () => ['-false'],
  '-name': (value, _, call) => respellName('-name', value, call),
  '-iname': (value, _, call) => respellName('-iname', value, call),
  '-regex': respellRegex('-regex'),
  '-iregex': respellRegex('-iregex'),
  '-uid': respellOwner('-user', '-uid'),
  '-user': respellOwner('-user', '-uid'),
  '-gid': respellOwner('-group', '-gid'),
  '-group': respellOwner('-group', '-gid'),
  '-atime': (value, _, call) => respellAge('a', value, call),
  '-ctime': (value, _, call) => respellAge('c', value, call),
  '-mtime': (value, _, call) => respellAge('m', value, call),
  '-size': (value, _, call) => respellSize(value, call),
  '-delete': (_, walk, call) => respellDelete(walk, call),
  '-perm': (value, _, call) => respellMode(value, call),
  '-printf': (value, _, call) => respellFormat(value, call),
  '-type': (value, _, call) => respellType(value, call),
}

export function translateExpression(rest: string[], given: Walk, call: Call): Primary[] {
  const walk = rest.includes('-follow') ? { ...given, links: 'L' } : given
  const known = findSyntax[call.system]?.primaries.split(' ') ?? []
  const primaries: Primary[] = []
  for (let name = rest.shift(); name !== undefined; name = rest.shift()) {
    const takesValue = known.includes(`${name}=`)
    if (!takesValue && !known.includes(name)) {
      if (/^-\w/.test(name)) call.fired(`find/no-${name.slice(1)}`)
      throw new Refusal(`${name}: unknown primary or operator`)
    }
    if (takesValue && rest.length === 0) throw new Refusal(`${name}: requires additional arguments`)
    if (exotic.test(name)) decline(`find ${name}`)
    if (name === '-exit' && /^\d/.test(rest[0] ?? '')) decline('find -exit with a status')
    const isDepthTest = name === '-depth' && call.system in bsd && /^[-+]?\d+$/.test(rest[0] ?? '')
    if (commandPrimaries.includes(name)) primaries.push({ name, words: takeCommand(name, rest, call) })
    else if (isDepthTest) primaries.push({ name: '-depth N', words: respellDepth(rest.shift() ?? '', walk.paths) })
    else {
      const usual = synonyms[name] ?? name
      primaries.push({ name: usual, words: respell(usual, takesValue ? rest.shift() : undefined, walk, call) })
    }
  }
  return primaries
}

function respell(name: string, value: string | undefined, walk: Walk, call: Call): string[] {
  if (/^-newer.t$/.test(name) && value?.startsWith('@')) {
    refuseIf(call, 'find/no-seconds-in-dates', `Can't parse date/time: ${value}`)
  }
  return respellings[name]?.(value ?? '', walk, call) ?? (value === undefined ? [name] : [name, value])
}

function takeCommand(name: string, rest: string[], call: Call): string[] {
  const length = rest.findIndex((word, index) => word === ';' || (word === '+' && rest[index - 1] === '{}'))
  if (length < 0) throw new Refusal(`${name}: no terminating ";" or "+"`)
  const [command, end = ';'] = [rest.splice(0, length), rest.shift()]
  if (command.some(word => word.includes('{}') && word !== '{}')) {
    refuseIf(call, 'find/braces-stand-alone', '{} must be a whole argument')
  }
  const namesFile = command.some(word => word.includes('{}'))
  if (name !== '-execdir' || !namesFile || !call.shows('find/execdir-gives-bare-names')) return [name, ...command, end]
  // Even with "+", it runs the command for one file at a time.
  const words = command.map(word => word.split('{}').map(quote).join('"${file#./}"')).join(' ')
  const script = `status=0; for file do (exec ${words}) || status=1; done; exit $status`
  return [name, call.programs.bash ?? 'bash', '-pc', script, 'find', '{}', end]
}

/** It leaves a folder that is not empty, and says nothing. */
function respellDelete({ links }: Walk, call: Call): string[] {
  if (links !== 'L' || !call.shows('find/no-delete-through-links')) {
    return ['(', '-depth', '-type', 'd', '!', '-empty', '-o', '-delete', '-o', '-true', ')']
  }
  const message = 'find: -delete: forbidden when symlinks are followed\n'
  return [
    '(',
    '-fprintf',
    '/dev/stderr',
    message,
    '-exec',
    call.programs.sh ?? 'sh',
    '-c',
    'exit 1',
    '{}',
    '+',
    '-quit',
    ')',
  ]
}

function respellName(name: string, pattern: string, call: Call): string[] {
  const skipsDotFiles = /^[*?[]/.test(pattern) && call.shows('find/name-skips-dot-files')
  return skipsDotFiles ? ['(', name, pattern, '!', '-name', '.*', ')'] : [name, pattern]
}

function respellMode(value: string, call: Call): string[] {
  if (value.startsWith('/')) refuseIf(call, 'find/no-slash-in-perm', `-perm: ${value}: illegal mode string`)
  return ['-perm', call.system in bsd ? value.replace(/^\+/, '/') : value]
}

function respellFormat(format: string, call: Call): string[] {
  const withWholeSeconds = format.replace(/%([ACT]@|.)/gs, (whole, field: string) => {
    if (/[PHF#.\d-]/.test(field)) refuseIf(call, 'find/fewer-printf-fields', `${whole} is unimplemented`)
    return whole.replace(/(?<=[ACT])@/, 's')
  })
  return ['-printf', withWholeSeconds]
}

function respellType(value: string, call: Call): string[] {
  const message = `-type: ${value}: unknown type`
  if (call.system in strict) {
    if (value.includes(',')) refuseIf(call, 'find/one-type', message)
    return ['-type', value]
  }
  if (value.includes(',')) call.shows('find/one-type')
  const letters = call.system === 'illumos' ? /^[bcdflpsD]/ : /^[bcdflpsw]/
  if (isKnown(value) && !letters.test(value)) throw new Refusal(message)
  // Linux shows no whiteouts, and has no doors.
  return /^[wD]/.test(value) ? ['-false'] : ['-type', value.charAt(0)]
}
