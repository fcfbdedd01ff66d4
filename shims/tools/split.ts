import type { Division } from '../polyfills/bsd-text/split.js'
import { bsdSource, freebsdSource, netbsdSource, openbsdSource, textCmds } from '../systems/sources.js'
import { bsd, everyBsd, openAndNetBsd, strict } from '../where.js'
import { runWith } from '../wrapper/code.js'
import { Refusal, refuseIf, type Call, type ToolModel } from '../wrapper/model.js'
import { readDecimal, readSize, spellInteger } from './shared/bsd-numbers.js'
import { runBsdText } from './shared/bsd-text.js'
import { canRead, withBsdErrors, wordingQuirk } from './shared/error-words.js'
import { regexQuirks } from './shared/regex/quirks.js'
import { translateRegex } from './shared/regex/translate.js'

const short = 'a:b:cdl:n:p:'
const usageStatus = 64
const findStatus = ({ grammar }: Call): number => grammar?.usageStatus ?? 1
const usage = 'usage: split [-cd] [-l lines | -b bytes | -n chunks | -p pattern] [-a suffix_length] [file [prefix]]'

export const split: ToolModel = {
  grammars: {
    macos: {
      short,
      takesNumber: true,
      since: { c: '15', d: '12.3', n: '12.3' },
      usageStatus,
      source: textCmds('split'),
    },
    freebsd: { short, takesNumber: true, usageStatus, source: freebsdSource('split') },
    openbsd: { short: 'a:b:l:p:', takesNumber: true, source: openbsdSource('split', '2022') },
    netbsd: { short: 'a:b:l:n:', takesNumber: true, source: netbsdSource('split') },
    solaris: { short: 'a:b:l:', takesNumber: true, source: 'OpenSolaris cmd/split/split.c' },
    posix: { short: 'a:b:l:', source: 'POSIX split' },
  },
  effects: { translated: '# a b c d l n p' },
  quirks: [
    {
      id: 'split/n-takes-a-number',
      on: { ...bsd, netbsd: '*' },
      isCertain: true,
      source: `${bsdSource('split/split.c')}; ${netbsdSource('split')}`,
      explanation: "{system}'s split -n takes only a number, with no l/ or r/ before it.",
      portable: 'Count the lines, and use -l.',
    },
    {
      id: 'split/no-suffixes',
      on: { ...strict, ...openAndNetBsd },
      isCertain: true,
      source: `OpenSolaris cmd/split/split.c; POSIX.1-2017, split; OpenBSD's of 2022 and NetBSD 10.1's`,
      explanation: "{system}'s split -b knows no suffix but a small k or m.",
      portable: 'Write k or m, or the number in full.',
    },
    ...regexQuirks,
    wordingQuirk,
  ],
  translate: call => (call.system in everyBsd ? translate(call) : translateStrictly(call)),
}

function translate(call: Call): string {
  const { operands } = call
  const [file = '-', prefix] = operands
  const division = readDivision(call)
  const givenLength = readCount(call, call.value('a') ?? '0', 'suffix length', 0)
  if (operands.length > 2) throw new Refusal(usage, findStatus(call))
  const suffixLength = givenLength || 2
  const lengthensSuffix = call.system === 'freebsd' && givenLength === 0 && !call.has('d')
  if (call.has('c') || 'regex' in division || 'chunks' in division) {
    const alphabet = call.has('d') ? '0123456789' : 'abcdefghijklmnopqrstuvwxyz'
    const names = { prefix: prefix || 'x', alphabet, suffixLength, lengthensSuffix, keepsFiles: call.has('c') }
    return runBsdText(call, 'split', { division, ...names }, [file])
  }
  const options = [
    ...('bytes' in division ? ['-b', spellInteger(division.bytes)] : ['-l', spellInteger(division.lines)]),
    ...(lengthensSuffix ? [] : ['-a', String(suffixLength)]),
    ...(call.has('d') ? ['-d'] : []),
  ]
  return withBsdErrors(call, runWith(call, options, [file, prefix || 'x']), {
    unless: canRead([file]),
    status: call.system in bsd ? 66 : 1,
  })
}

function readDivision(call: Call): Division {
  const chosen = call.options.filter(({ name }) => '#blnp'.includes(name))
  const { name = 'l', value = '1000' } = chosen.at(-1) ?? {}
  if (name === 'n' && value.includes('/')) {
    refuseIf(call, 'split/n-takes-a-number', `${value}: number of chunks is invalid`, findStatus(call))
  }
  const mayRepeat = 'bnp'.includes(name) && chosen.every(option => option.name === name)
  if (chosen.length > 1 && !mayRepeat) throw new Refusal(usage, findStatus(call))
  if (name === 'n') return { chunks: readCount(call, value, 'number of chunks') }
  if (name === 'p') {
    const regex = translateRegex(value, { extended: true, errorStatus: findStatus(call) }, call)
    return { regex, grep: call.programs.grep ?? 'grep' }
  }
  if (name !== 'b') return { lines: readCount(call, value, 'line count') }
  if (/^\d+[^\dkm]/.test(value)) refuseIf(call, 'split/no-suffixes', `${value}: illegal byte count`)
  const bytes = readSize(value)
  if (bytes === undefined || bytes < 0) throw new Refusal(`${value}: byte count is invalid`, findStatus(call))
  return bytes > 0 ? { bytes } : { lines: 1000 }
}

function readCount(call: Call, text: string, what: string, least = 1): number {
  const count = readDecimal(text)
  if (count !== undefined && count >= least) return count
  throw new Refusal(`${text}: ${what} is ${count === undefined ? 'invalid' : 'too small'}`, findStatus(call))
}

function translateStrictly(call: Call): string {
  const given = call.value('b')
  const size = /^\d+[km]?/.exec(given ?? '')?.[0] ?? given
  // Solaris's ignores any other suffix.
  const isRefused = size !== given && call.shows('split/no-suffixes') && call.system === 'posix'
  if (isRefused) throw new Refusal(`invalid byte count: ${given}`)
  const options = ['-a', '2', ...call.gnuOptions('b'), ...(size === undefined ? [] : ['-b', size])]
  return runWith(call, options, call.operands)
}
