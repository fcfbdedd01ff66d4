// Makes bash's builtins refuse what those of FreeBSD's sh lack. A function can't stand in for most of them, since they
// act on their caller's variables, arguments or descriptors.
import type { Command, CommandArgument, Word, WordPart } from 'unbash'
import { nameOnLinux } from '../../systems/signals.js'
import { nowhere } from '../../tools/shared/linux-paths.js'
import { insert, replace, type Edit } from '../../../base/edit.js'
import { isOptionLetter, type Dialect } from '../editing/dialect.js'

type ListEdits = (args: readonly CommandArgument[], command: Command, dialect: Dialect) => Edit[]

export type Builtins = Readonly<Record<string, ListEdits | undefined>>

const usageStatus = 2
const notFoundStatus = 127
const kernelFile = /^"?\/(?:proc\/[^"]|sys\b)/
const echoOption = /^-[neE]+$/
const secondsByUnit: Readonly<Record<string, number>> = { s: 1, m: 60, h: 3600 }

export const freebsdBuiltins: Builtins = {
  '.': editDot,
  'echo': editEcho,
  'exec': takesOnly('', notFoundStatus),
  'export': takesOnly('p'),
  'hash': takesOnly('rv'),
  'kill': editKill,
  'local': takesOnly(''),
  'printf': editPrintf,
  'read': editRead,
  'readonly': takesOnly('p'),
  'set': editSet,
  'test': editTest,
  '[': editTest,
  'trap': args => args.slice(1).flatMap(editSignal),
  'type': takesOnly('', notFoundStatus),
  'unset': takesOnly('fv'),
  'wait': takesOnly(''),
}

export function listBuiltinEdits(command: Command, builtins: Builtins, dialect: Dialect): Edit[] {
  const name = command.name?.text ?? ''
  return (Object.hasOwn(builtins, name) ? builtins[name]?.(command.args, command, dialect) : undefined) ?? []
}

export function takesOnly(known: string, status?: number): ListEdits {
  return (args, command) => refuseOptions(args, command, known, status)
}

/** `known` is as for getopts. */
function refuseOptions(args: readonly CommandArgument[], command: Command, known: string, status?: number): Edit[] {
  const words = args.map(({ text }) => text)
  while (/^-[A-Za-z]/.test(words[0] ?? '')) {
    const letters = [...(words.shift() ?? '').slice(1)]
    for (let letter = letters.shift(); letter && /[A-Za-z]/.test(letter); letter = letters.shift()) {
      if (!known.includes(letter)) return refuse(command, `-${letter}`, status)
      if (!known.includes(`${letter}:`)) continue
      if (letters.length === 0) words.shift()
      break
    }
  }
  return []
}

function refuse({ name }: Command, option: string, status = usageStatus): Edit[] {
  return name ? [insert(name.pos, `_shport_refuse ${status} ${option} `)] : []
}

/** With a dot after it, the word is none that bash knows. */
function spoil({ end }: CommandArgument): Edit {
  return insert(end, '.')
}

/** The file gets its loader's arguments, and no others. */
function editDot(args: readonly CommandArgument[]): Edit[] {
  const ignored = args.slice(args[0]?.text === '--' ? 2 : 1)
  return ignored.filter(({ text }) => !/[\n`(]/.test(text)).map(word => replace(word, ''))
}

function editEcho(args: readonly CommandArgument[], { name }: Command): Edit[] {
  const [first = '', second = ''] = args.map(word => (word.type === 'Word' ? word.value : ''))
  if (!name || !echoOption.test(first)) return []
  const hasBashEscape = first === '-e' && args.some(({ text }) => /\\[EuUx]/.test(text))
  const isReadAlike = /^-[ne]$/.test(first) && !echoOption.test(second) && !hasBashEscape
  return isReadAlike ? [] : [insert(name.pos, '_shport_echo ')]
}

/** The trap for a signal that the shell sends itself must not run inside the prologue's function. */
function editKill(args: readonly CommandArgument[], { name }: Command): Edit[] {
  const call = args.map(({ text }) => text).join(' ')
  const isPlain = /^(?:-(?:s )?(?!SIG|EMT|INFO)[A-Z]+[12]? )?"?\$\$"?$/.test(call)
  return name && isPlain ? [insert(name.pos, 'builtin ')] : []
}

function editSignal(word: CommandArgument): Edit[] {
  if (/^(?:ERR|DEBUG|RETURN)$/.test(word.text)) return [spoil(word)]
  const name = nameOnLinux(word.text)
  return name ? [replace(word, name)] : []
}

export function editTest(args: readonly CommandArgument[]): Edit[] {
  const [first, second, ...rest] = args.filter(({ text }) => text !== '!' && text !== ']')
  if (first?.text === '-v' && second && rest.length === 0) return [spoil(first)]
  // A script that looks for Linux's files must take its other branch.
  const files = args.filter((_, index) => /^-[defhLrswx]$/.test(args[index - 1]?.text ?? ''))
  return files.filter(({ text }) => kernelFile.test(text)).map(({ pos }) => insert(pos, nowhere))
}

function editSet(args: readonly CommandArgument[], command: Command, dialect: Dialect): Edit[] {
  const words = args.map(({ text }) => text)
  while (/^[-+][A-Za-z]+$/.test(words[0] ?? '')) {
    for (const letter of (words.shift() ?? '').slice(1)) {
      if (!isOptionLetter(letter, dialect)) return refuse(command, `-${letter}`)
      const name = letter === 'o' ? (words.shift() ?? '') : ''
      if (/^[a-z-]+$/.test(name) && !Object.hasOwn(dialect.optionLetters, name)) return refuse(command, `-o\\ ${name}`)
    }
  }
  return []
}

function editRead(args: readonly CommandArgument[], command: Command): Edit[] {
  // It needs a name, and bash refuses this one.
  if (args.every(({ text }) => text === '-r')) return [insert((args.at(-1) ?? command.name ?? command).end, ' .')]
  const refusal = refuseOptions(args, command, 'erp:t:')
  const limit = args.find((_, index) => /^-[er]*t$/.test(args[index - 1]?.text ?? ''))
  const [, count, unit = ''] = /^(\d+)([smh])$/.exec(limit?.text ?? '') ?? []
  if (!limit || refusal.length > 0 || count === undefined) return refusal
  return [replace(limit, String(Number(count) * (secondsByUnit[unit] ?? 1)))]
}

/** Of an escape that it lacks, FreeBSD's printf prints the letter. */
function editPrintf(args: readonly CommandArgument[], command: Command): Edit[] {
  if (args[0]?.text === '-v') return refuse(command, '-v')
  const format = args[args[0]?.text === '--' ? 1 : 0]
  if (format?.type !== 'Word') return []
  // bash's printf can't number its arguments, so the program takes that call.
  if (/%\d+\$/.test(format.value) && command.name) return [insert(command.name.pos, 'env ')]
  const parts: readonly (Word | WordPart)[] = format.parts ?? [format]
  return parts
    .flatMap((part): typeof parts => (part.type === 'DoubleQuoted' ? part.parts : [part]))
    .filter(({ type }) => type === 'SingleQuoted' || type === 'Literal' || type === 'Word')
    .flatMap(({ text, pos }) =>
      [...text.matchAll(/\\.|%./gs)].flatMap(({ 0: found, index }): Edit[] => {
        if (/^\\[eEuUx]/.test(found)) return [{ pos: pos + index, length: 1, text: '' }]
        return /^%[q(]/.test(found) ? [insert(pos + index + 1, '@')] : []
      }),
    )
}
