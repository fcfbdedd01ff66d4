import { quote } from '../../base/shell-quote.js'
import { everyBsdSource, fileCmds, freebsdSource, netbsdSource, openbsdSource } from '../systems/sources.js'
import { bsd, bsdAndStrict, everyBsd, sunos } from '../where.js'
import { callTool, runWith } from '../wrapper/code.js'
import { Refusal, refuseIf, type Call, type ToolModel } from '../wrapper/model.js'
import { findLast } from '../wrapper/options.js'
import { canWrite, withBsdErrors, wordingQuirk } from './shared/error-words.js'
import { exitUsage } from './shared/file-steps.js'

const source = everyBsdSource('touch/touch.c')

export const touch: ToolModel = {
  grammars: {
    macos: { short: 'A:acd:fhmr:t:', since: { d: '12' }, source: fileCmds('touch') },
    freebsd: { short: 'A:acd:fhmr:t:', source: freebsdSource('touch') },
    openbsd: { short: 'acd:fmr:t:', source: openbsdSource('touch/touch.c', '2022') },
    netbsd: {
      short: 'acd:fhmr:t:',
      long: 'date=/d reference=/r',
      permutes: true,
      source: netbsdSource('touch/touch.c'),
    },
    // The source has no -h, but is too old to settle that.
    // The source has no -d. It is let through because late updates of Solaris 10 may have it.
    solaris: { short: 'acd:fmr:t:', usageStatus: 2, source: 'OpenSolaris cmd/touch/touch.c' },
    posix: { short: 'acd:mr:t:', source: 'POSIX touch' },
  },
  // Every system ignores -f.
  effects: { alike: 'a c m r', translated: 'A d h t', inert: 'f' },
  quirks: [
    wordingQuirk,
    {
      id: 'touch/d-takes-only-iso',
      on: { ...bsdAndStrict, openbsd: '*' },
      isCertain: true,
      source: `${source}; POSIX.1-2017, touch`,
      explanation: "{system}'s touch -d takes only YYYY-MM-DDThh:mm:ss, with a Z or without.",
      portable: 'Use that form, or -t YYYYMMDDhhmm.',
    },
    {
      id: 'touch/first-operand-is-a-time',
      on: { ...everyBsd, ...sunos },
      isCertain: true,
      source: `${source}; OpenSolaris cmd/touch/touch.c`,
      explanation: "{system}'s touch takes the first of several operands as a time, if it is 8 or 10 digits.",
      portable: 'Write ./ before the name.',
    },
  ],
  respell: { h: ['-h', '-c'] },
  translate,
}

const isoTime = /^\d{4}-\d\d?-\d\d?[T ]\d\d?:\d\d?:\d\d?(?:[.,]\d+)?Z?$/
const monthLengths = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
const badTime = 'out of range or illegal time specification:'

function translate(call: Call): string {
  const [date, shift, reference] = [call.value('d'), call.value('A'), call.value('r')]
  if (date !== undefined && !isoTime.test(date)) {
    refuseIf(call, 'touch/d-takes-only-iso', `${badTime} YYYY-MM-DDThh:mm:SS[.frac][tz]`)
  }
  const [first = '', ...others] = call.operands
  if (call.operands.length === 0) return exitUsage(call, '[-acm] [-r file] [-t [[CC]YY]MMDDhhmm[.SS]] file ...')
  const mayBeTime = !call.has('d', 'r', 't') && others.length > 0 && /^\d{8}(?:\d\d)?$/.test(first)
  const isTime = mayBeTime && call.shows('touch/first-operand-is-a-time')
  const time = isTime ? spellTime(call, moveYearFirst(first)) : spellTimeOption(call)
  const files = (isTime ? others : call.operands).map(name => (name === '-' ? './-' : name))
  const options = call.gnuOptions('A', 'd', 'r', 't')
  const set = [...options, ...time]
  const code =
    shift === undefined
      ? runWith(call, set, files)
      : [
          ...(time.length > 0 ? [callTool(call, [...set, '--', ...files])] : []),
          ...shiftTimes(call, shift, files),
        ].join(' &&\n')
  const canSet = files.map(name => `{ ${canWrite([name]).join()} || test -w ${quote(`${name}/`)}; }`)
  return withBsdErrors(call, code, { unless: [...canSet, ...(reference ? [`test -e ${quote(reference)}`] : [])] })
}

/** The last of -d, -r and -t holds. */
function spellTimeOption(call: Call): string[] {
  const name = findLast(call, 'drt')
  if (name === undefined) return []
  const value = call.value(name) ?? ''
  return name === 't' ? spellTime(call, value) : [`-${name}`, value]
}

/** From MMDDhhmm[yy]. */
function moveYearFirst(operand: string): string {
  const year = operand.slice(8)
  return (year && (Number(year) < 39 ? '20' : '19') + year) + operand.slice(0, 8)
}

/** macOS and FreeBSD carry a field that is too large into the next, so month 13 is a January. GNU's -t refuses it. */
function spellTime(call: Call, time: string): string[] {
  if (!(call.system in bsd)) return ['-t', time]
  const match = /^((?:\d\d){0,2})(\d\d)(\d\d)(\d\d)(\d\d)(?:\.(\d\d))?$/.exec(time)
  if (!match) throw new Refusal(`${badTime} [[CC]YY]MMDDhhmm[.SS]`)
  const [month = 0, day = 0, hour = 0, minute = 0, second = 0] = match.slice(2).map(field => Number(field || 0))
  if (day >= 1 && day <= (monthLengths[month - 1] ?? 0) && hour < 24 && minute < 60 && second < 60) return ['-t', time]
  const seconds = (hour * 60 + minute) * 60 + second
  return ['-d', `${month - 1} months ${day - 1} days ${seconds} seconds 00:00 1 Jan ${match[1]}`]
}

/** Each time moves from its own value, and no file is made. */
function shiftTimes(call: Call, shift: string, files: readonly string[]): string[] {
  const [, sign, digits] = /^(-?)((?:\d\d){1,3})$/.exec(shift) ?? []
  if (!digits) throw new Refusal('Invalid offset spec, must be [-][[HH]MM]SS')
  const seconds = (digits.match(/../g) ?? []).reduce((sum, pair) => sum * 60 + Number(pair), 0)
  const options = ['-c', ...call.gnuOptions('A', 'd', 'r', 't'), '-d', `${sign || '+'}${seconds} seconds`]
  return files.map(name => `{ test ! -e ${quote(name)} || ${callTool(call, [...options, '-r', name, '--', name])}; }`)
}
