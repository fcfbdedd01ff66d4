// The program, as /usr/bin/printf, env and xargs start it. shims/shells/ has the shells' own.
import { cutAtNul } from '../../base/bytes.js'
import { bsdSource, freebsdSource, shellCmds } from '../systems/sources.js'
import { isKnown } from '../unknown.js'
import { bsd } from '../where.js'
import { callTool, print } from '../wrapper/code.js'
import { decline, Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { readControl } from './shared/escapes.js'

const source = bsdSource('printf/printf.c')

export const printf: ToolModel = {
  grammars: {
    macos: { short: '', source: shellCmds('printf') },
    freebsd: { short: '', source: freebsdSource('printf') },
  },
  effects: {},
  quirks: [
    {
      id: 'printf/program-has-fewer-escapes',
      on: bsd,
      isCertain: true,
      source,
      explanation: "{system}'s printf program drops the backslash of \\x, \\u and \\e, and prints the letter.",
      portable: 'Write the bytes in octal, as in \\033.',
    },
    {
      id: 'printf/program-has-fewer-conversions',
      on: bsd,
      isCertain: true,
      source,
      explanation: "{system}'s printf program has no %q, and takes no length such as the l of %ld.",
      portable: 'Leave the length out, and quote with sed.',
    },
    {
      id: 'printf/program-checks-arguments',
      on: bsd,
      source,
      explanation: "{system}'s printf program fails on an empty number, and on arguments with no conversion for them.",
      portable: 'Give 0, and no more arguments than the format uses.',
    },
  ],
  // What follows the format is never an option.
  prepare: args => (/^-./s.test(args[0] ?? '') ? args : ['--', ...args]),
  translate,
  inspect: call => isKnown(call.operands[0] ?? '') && translate(call),
}

/** One use of the format, in words that GNU's printf reads the same way. */
interface Pass {
  format: string
  args: string[]
  complaints: string[]
  /** How many arguments it took. */
  taken: number
  isLast: boolean
}

const conversionPattern = /(%%|%(?:\d+\$)?[-+ #0']*(?:\*(?:\d+\$)?|\d*)(?:\.(?:\*(?:\d+\$)?|\d*))?L?.?)/s
const integerPattern = /^\s*[-+]?(?:0x[\da-f]+|0[0-7]*|\d+)/i
const floatPattern = /^\s*[-+]?(?:0x[\da-f.]+(?:p[-+]?\d+)?|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|inf(?:inity)?|nan)/i

function translate(call: Call): string {
  const [formatText, ...args] = call.operands
  if (formatText === undefined) throw new Refusal('usage: printf format [arguments ...]')
  const format = formatText.replace(/\\([0-7]{1,3}|.)/gs, (_, escaped: string) => {
    const byte = readEscape(escaped, call)
    return byte === '%' && escaped !== '%' ? '%%' : byte
  })
  const passes = listPasses(format.split(conversionPattern), args, call)
  const complaints = passes.flatMap(pass => pass.complaints).map(complaint => `printf: ${complaint}\n`)
  const commands = joinAlike(passes).map(pass => callTool(call, ['--', pass.format, ...pass.args]))
  return [
    commands.join(' &&\n'),
    ...(complaints.length > 0 ? [`${print(complaints.join(''))} >&2`, 'exit 1'] : []),
  ].join('\n')
}

function listPasses(parts: readonly string[], args: readonly string[], call: Call): Pass[] {
  const passes: Pass[] = []
  for (let start = 0; ;) {
    const pass = makePass(parts, index => args[start + index], call)
    passes.push(pass)
    start += pass.taken
    if (pass.isLast || start >= args.length) return passes
    if (pass.taken > 0) continue
    call.shows('printf/program-checks-arguments')
    pass.complaints.push('missing format character')
    return passes
  }
}

/** `parts` are text and conversions in turn. */
function makePass(parts: readonly string[], findArgument: (index: number) => string | undefined, call: Call): Pass {
  const pass: Pass = { format: '', args: [], complaints: [], taken: 0, isLast: false }
  let next = 0
  const take = (position = ''): string | undefined => {
    if (position !== '') next = Number(position) - 1
    pass.taken = Math.max(pass.taken, ++next)
    return findArgument(next - 1)
  }
  for (const [index, part] of parts.entries()) {
    if (pass.isLast) break
    if (index % 2 === 0 || part === '%%') pass.format += part.replaceAll('\\', '\\\\').replaceAll('\0', '\\000')
    else convert(part, take, pass, call)
  }
  return pass
}

function convert(text: string, take: (position?: string) => string | undefined, pass: Pass, call: Call): void {
  const [, position, given = '', letter = ''] = /^%(?:(\d+)\$)?(.*?)L?([^\d*.$#' +-]?)$/s.exec(text) ?? []
  if (!/^[bcsdiouxXaAeEfFgG]$/.test(letter)) {
    if (/[qhljtz]/.test(letter)) call.shows('printf/program-has-fewer-conversions')
    pass.complaints.push(letter === '' ? 'missing format character' : `illegal format character ${letter}`)
    pass.isLast = true
    return
  }
  // GNU's refuses these flags for text, where BSD's pays them no heed.
  const layout = 'bcs'.includes(letter) ? given.replace(/^[-+ #0']+/, flags => (flags.includes('-') ? '-' : '')) : given
  const sizes = [...layout.matchAll(/\*(?:(\d+)\$)?/g)].map(([, at]) =>
    readNumber(take(at), integerPattern, pass, call),
  )
  const argument = take(position)
  const [gnuLetter, value] = spellArgument(letter, argument, pass, call)
  pass.format += `%${layout.replace(/\d+\$/g, '')}${gnuLetter}`
  pass.args.push(...sizes, value)
}

function spellArgument(letter: string, argument: string | undefined, pass: Pass, call: Call): [string, string] {
  const text = argument ?? ''
  if (letter === 's') return ['s', text]
  if (letter === 'c') return ['s', text.charAt(0)]
  if (letter !== 'b')
    return [letter, readNumber(argument, 'diouxX'.includes(letter) ? integerPattern : floatPattern, pass, call)]
  const bytes = text.replace(/\\(c.*|0[0-7]{0,3}|[0-7]{1,3}|.)/gs, (_, escaped: string) => {
    pass.isLast ||= escaped.startsWith('c')
    return pass.isLast ? '' : readEscape(escaped, call)
  })
  if (bytes === '\0') return ['b', '\\0']
  // The releases differ in whether they print what follows.
  return ['s', cutAtNul(bytes) === bytes ? bytes : decline('a NUL among other bytes in printf %b')]
}

function readNumber(argument: string | undefined, pattern: RegExp, pass: Pass, call: Call): string {
  if (argument === undefined) return '0'
  if (/^['"]./s.test(argument)) return argument
  const number = pattern.exec(argument)?.[0]
  if (argument === '') call.shows('printf/program-checks-arguments')
  if (number !== argument)
    pass.complaints.push(`${argument}: ${number ? 'not completely converted' : 'expected numeric value'}`)
  return number ?? '0'
}

function readEscape(escaped: string, call: Call): string {
  if (/^[xuUe]$/.test(escaped)) call.shows('printf/program-has-fewer-escapes')
  return readControl(escaped)
}

/** GNU's printf repeats a format by itself, so one call serves a run of like passes. */
function joinAlike(passes: readonly Pass[]): Pass[] {
  const joined: Pass[] = []
  for (const pass of passes) {
    const previous = joined.at(-1)
    if (previous?.format === pass.format) previous.args.push(...pass.args)
    else joined.push(pass)
  }
  return joined
}
