import { readNumberFormat, type NumberFormat } from '../polyfills/bsd-text/c-format.js'
import { freebsdSource, netbsdSource, openbsdSource, shellCmds } from '../systems/sources.js'
import { decline, Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { runBsdText } from './shared/bsd-text.js'

const short = 'b:cnp:rs:w:'

export const jot: ToolModel = {
  grammars: {
    macos: { short, source: shellCmds('jot') },
    freebsd: { short, source: freebsdSource('jot') },
    openbsd: { short, source: openbsdSource('jot', '2019') },
    netbsd: { short, source: netbsdSource('jot') },
  },
  effects: { translated: 'b c n p r s w' },
  worksAlone: true,
  translate,
}

/** The operands. Any may be left out, or be "-". */
interface Given {
  count?: number
  first?: number
  last?: number
  step?: number
}

const usualCount = 100

function translate(call: Call): string {
  const given = readOperands(call.operands)
  const precision = readPrecision(call)
  const layout = { separator: call.value('s') ?? '\n', ending: call.has('n') ? '' : '\n' }
  const format = readFormat(call, precision)
  if (!call.has('r')) {
    const { count, first, step } = completeSequence(given)
    return runBsdText(call, 'jot', { count, first, course: { step }, format, ...layout })
  }
  if (given.step !== undefined) decline('the numbers that jot -r draws from a seed')
  const { count = usualCount, last = usualCount } = given
  const first = given.first ?? (given.count !== undefined && given.last !== undefined ? last - count + 1 : 1)
  // With no format, each whole number is as likely as the others, the two ends included.
  if (call.has('b', 'p', 'w') || precision > 0 || first < 0 || last < 0) {
    return runBsdText(call, 'jot', { count, first, course: { span: last - first }, format, ...layout })
  }
  const range = { first: Math.min(first, last), course: { span: Math.abs(last - first) + 1 } }
  return runBsdText(call, 'jot', { count, ...range, format: readConversions(call.has('c') ? '%c' : '%u'), ...layout })
}

function readOperands(operands: readonly string[]): Given {
  if (operands.length === 0)
    throw new Refusal('usage: jot [-cnr] [-b word] [-w word] [-s string] [reps [begin [end [s]]]]')
  if (operands.length > 4) throw new Refusal(`too many arguments.  What do you mean by ${operands[4]}?`)
  const [count, first, last, step] = operands.map(text => (text === '' || text === '-' ? undefined : text))
  const readNumber = (text: string, what: string): number => {
    if (Number.isNaN(parseFloat(text))) throw new Refusal(`bad ${what} value: ${text}`)
    return parseFloat(text)
  }
  // A bound that is no number stands for its last character.
  const readBound = (text: string): number =>
    Number.isNaN(parseFloat(text)) ? text.charCodeAt(text.length - 1) : Number(text) || parseFloat(text)
  return {
    count: count === undefined ? undefined : Math.trunc(readNumber(count, 'reps')),
    first: first === undefined ? undefined : readBound(first),
    last: last === undefined ? undefined : readBound(last),
    step: step === undefined ? undefined : readNumber(step, 's'),
  }
}

function readPrecision({ operands, value }: Call): number {
  const places = operands.slice(1, 3).map(bound => /\.(\d*)/.exec(bound)?.[1]?.length ?? 0)
  const precision = parseInt(value('p') ?? String(Math.max(0, ...places))) || 0
  if (precision < 0) throw new Refusal('bad precision value')
  return precision
}

/** Any three of the four decide the other. */
function completeSequence({ count, first, last, step }: Given): { count: number; first: number; step: number } {
  if (first === undefined || last === undefined) {
    const known = { count: count ?? usualCount, step: step ?? 1 }
    if (last === undefined) return { ...known, first: first ?? 1 }
    if (count === 0) throw new Refusal('must specify begin if reps == 0')
    return { ...known, first: last - known.count * known.step + known.step }
  }
  if (count !== undefined && step === undefined) {
    if (count === 0) throw new Refusal('infinite sequences cannot be bounded')
    return { count, first, step: count === 1 ? 0 : (last - first) / (count - 1) }
  }
  const stride = step ?? (last > first ? 1 : -1)
  if (count !== undefined && stride === 0) return { count, first, step: 0 }
  const fitting = stride === 0 ? 0 : Math.trunc((last - first + stride) / stride)
  if (fitting <= 0) throw new Refusal('impossible stepsize')
  return { count: Math.min(count ?? fitting, fitting), first, step: stride }
}

function readFormat(call: Call, precision: number): NumberFormat | string {
  const word = call.options.findLast(({ name }) => name === 'b' || name === 'w')?.value ?? ''
  if (call.has('b')) return word
  const rest = word.replaceAll('%%', '')
  if (!rest.includes('%')) return readConversions(word + (call.has('c') ? '%c' : `%.${precision}f`))
  return rest.indexOf('%') === rest.length - 1 ? word.replaceAll('%%', '%') : readConversions(word)
}

function readConversions(text: string): NumberFormat {
  const format = readNumberFormat(text)
  if (!format || !'cdiouxXeEfgG'.includes(format.letter)) throw new Refusal(`illegal or unsupported format '${text}'`)
  return format
}
