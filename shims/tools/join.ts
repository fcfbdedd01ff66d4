import { bsdSource, freebsdSource, netbsdSource, openbsdSource, textCmds } from '../systems/sources.js'
import { bsd, bsdAndStrict, openAndNetBsd } from '../where.js'
import { runWith } from '../wrapper/code.js'
import { decline, Refusal, refuseIf, type Call, type Context, type ToolModel } from '../wrapper/model.js'
import { readsCharacters } from './shared/characters.js'
import { wordingQuirk } from './shared/error-words.js'
import { withPlainNames } from './shared/plain-names.js'

const source = `${bsdSource('join/join.c')}; OpenBSD's of 2022 and NetBSD 10.1's; POSIX.1-2017, join`
const short = '1:2:a:e:j:o:t:v:'

export const join: ToolModel = {
  grammars: {
    macos: { short, source: textCmds('join') },
    freebsd: { short, source: freebsdSource('join') },
    openbsd: { short, source: openbsdSource('join', '2022') },
    netbsd: { short, source: netbsdSource('join') },
    solaris: { short, source: 'OpenSolaris cmd/join/join.c' },
    posix: { short: '1:2:a:e:o:t:v:', source: 'POSIX join' },
  },
  effects: { alike: '1 2 a e j o t v' },
  insteadOf: { '-i': 'Give both files one case with tr first.', '-j': 'Use -1 and -2.' },
  quirks: [
    {
      id: 'join/a-or-v',
      on: { ...bsd, posix: '*' },
      isCertain: true,
      source,
      explanation: "{system}'s join takes -a or -v, but not both.",
      portable: 'Write -v for each file.',
    },
    {
      id: 'join/no-auto-format',
      on: { ...bsdAndStrict, ...openAndNetBsd },
      isCertain: true,
      source,
      explanation: "{system}'s join has no -o auto.",
      portable: 'List the fields, as in -o 0,1.2,2.2.',
    },
    {
      id: 'join/no-nul-separator',
      on: bsd,
      isCertain: true,
      source,
      explanation: "{system}'s join takes no \\0 for -t.",
      portable: 'Separate the fields with another character.',
    },
    wordingQuirk,
  ],
  prepare: readOldForms,
  translate,
}

/** "-j1 2" is -1 2, and each field of -o may be an argument of its own. Apple's has given these up. */
function readOldForms(args: string[], { system }: Context): string[] {
  if (system === 'macos' || system === 'posix') return args
  const words: string[] = []
  args.forEach((word, index) => {
    const isBeforeFiles = index < args.length - 2
    if (isBeforeFiles && words.at(-2) === '-o' && /^[12]\.\d+$/.test(word)) words.push(`${words.pop()},${word}`)
    else words.push(isBeforeFiles && /^\d+$/.test(args[index + 1] ?? '') ? word.replace(/^-j([12])$/, '-$1') : word)
  })
  return words
}

function translate(call: Call): string {
  const separator = call.value('t') ?? ' '
  if (call.has('a') && call.has('v')) refuseIf(call, 'join/a-or-v', 'the -a and -v options are mutually exclusive')
  if (call.value('o') === 'auto') refuseIf(call, 'join/no-auto-format', 'malformed -o option field')
  if (separator === '\\0') refuseIf(call, 'join/no-nul-separator', 'illegal tab character specification')
  if (/[\x80-\xff]/.test(separator) && readsCharacters(call)) decline('join -t with a character that is not ASCII')
  if (call.operands.length !== 2) throw new Refusal('usage: join [-a fileno | -v fileno] [-t char] ... file1 file2')
  // Only GNU's minds the order of the lines.
  return withPlainNames(call, runWith(call, [...call.gnuOptions(), '--nocheck-order'], call.operands))
}
