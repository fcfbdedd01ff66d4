// Asks a tool's model what it makes of a call's arguments. No program runs, and no file is touched.
import { readSeconds } from '../polyfills/time/bsd-seconds.js'
import { translateFormat } from '../tools/date-format.js'
import { Refusal, type Call, type ToolModel, type WrapperFacts } from '../wrapper/model.js'
import { MissingValue, UnknownOption } from '../wrapper/options.js'
import { createContext, readCall } from '../wrapper/translate.js'
import { certainQuirks } from './certain-quirks.js'
import { inspectAwk } from './inspect-awk.js'
import { isKnown, unknown } from './unknown.js'

type Inspector = (call: Call, model: ToolModel) => unknown

const translate: Inspector = (call, model) => model.translate?.(call)
const withKnownValues: Inspector = (call, model) =>
  call.options.every(({ value = '' }) => isKnown(value)) && translate(call, model)
const withKnownWords: Inspector = (call, model) => call.args.every(isKnown) && translate(call, model)
const withoutPatternFile: Inspector = (call, model) => !call.has('f') && translate(call, model)

/** A tool that is not here has only its options read, because its model may look at files. */
const inspectors: ReadonlyMap<string, Inspector> = new Map<string, Inspector>([
  ...['base64', 'cp', 'expr', 'find', 'head', 'install', 'mktemp', 'paste', 'touch', 'uniq', 'unzip', 'wc'].map(
    tool => [tool, withKnownValues] as const,
  ),
  ...['seq', 'tr'].map(tool => [tool, withKnownWords] as const),
  ...['grep', 'egrep'].map(tool => [tool, withoutPatternFile] as const),
  ...['awk', 'nawk'].map(tool => [tool, inspectAwk] as const),
  ['dd', (call, model) => translate({ ...call, args: call.args.filter(isKnown) }, model)],
  ['date', inspectDate],
  ['sed', inspectSed],
  [
    'zcat',
    call =>
      call.args.every(word => !word.startsWith('-')) &&
      call.args.some(word => /\.t?gz$/.test(word)) &&
      call.shows('zcat/wants-dot-Z'),
  ],
])

/** The ids of the differences that are sure to show. `args` hold bytes, and may hold `unknown`. */
export function inspectCall(model: ToolModel, facts: WrapperFacts, args: string[]): string[] {
  const hasNothingToRead = !inspectors.has(facts.tool) && !model.prepare && !args.some(word => word.startsWith('-'))
  if (hasNothingToRead) return []
  const fired = new Set<string>()
  try {
    const call = readCall(
      model,
      createContext(facts, id => fired.add(id)),
      args,
    )
    inspectors.get(facts.tool)?.(call, model)
  } catch (error) {
    if (error instanceof UnknownOption) return isKnown(error.option) ? [error.idFor(facts.tool)] : []
    if (!(error instanceof Refusal || error instanceof MissingValue)) throw error
  }
  // After a word that was taken for an option's value, the rest is misread.
  const cause = ['sed/i-takes-a-suffix', 'install/D-takes-a-value', 'awk/old-options'].find(id => fired.has(id))
  return cause ? [cause] : [...fired].filter(id => certainQuirks.has(id) || (id.startsWith('find/no-') && isKnown(id)))
}

function inspectDate(call: Call): void {
  const reference = call.value('r')
  if (reference !== undefined && isKnown(reference) && readSeconds(reference) === undefined)
    call.shows('date/r-takes-only-seconds')
  for (const format of call.operands) if (format.startsWith('+') && isKnown(format)) translateFormat(format, call)
}

function inspectSed(call: Call, model: ToolModel): void {
  if (takesScriptForSuffix(call)) call.shows('sed/i-takes-a-suffix')
  if (call.has('f')) return
  // What follows "a\" is likely a variable that holds a new line.
  const guessNewLine = (script: string): string =>
    script.replace(new RegExp(`([aic]\\\\?)${unknown}`, 'g'), (whole, start: string) =>
      start.length > 1 ? `${start}\n` : whole,
    )
  translate(
    {
      ...call,
      options: call.options.map(({ name, value }) => ({ name, value: value && guessNewLine(value) })),
      operands: call.operands.map(guessNewLine),
      // Without a suffix, the model does not look at the files.
      value: () => undefined,
    },
    model,
  )
}

/** As opposed to -i.bak, and to -i '' or -i .bak, which were written for BSD. */
function takesScriptForSuffix(call: Call): boolean {
  const suffix = call.value('i')
  if (suffix === undefined || !call.args.some(word => /^-[A-Za-z]*i$/.test(word))) return false
  const leavesNoFile = !call.has('e', 'f') && call.operands.length < 2
  return leavesNoFile || !(suffix === unknown || /^(?:[._~][\w.~-]*|bak|orig|)$/.test(suffix))
}
