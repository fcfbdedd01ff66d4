// Reads date's arguments: GNU's, and those of BSD that GNU has no use for.
import { MissingValue, parseOptions, UnknownOption, type Option, type ParsedCall } from '../../wrapper/options.js'
import { usualFormat } from '../time/conversions.js'
import { TimeError, UnsupportedTime } from '../time/errors.js'

export interface DateInvocation {
  options: readonly Option[]
  /** The last value of an option. */
  value: (name: string) => string | undefined
  has: (...names: string[]) => boolean
  /** It has an option that only BSD has. */
  isBsd: boolean
  format: string
  /** The operand of -j. */
  time?: string
}

const grammar = {
  short: 'd:f:I::r:Rs:ujnv:z:',
  long:
    'date=/d debug file=/f help iso-8601[=]/I reference=/r resolution rfc-2822/R ' +
    'rfc-3339= rfc-822/R rfc-email/R set=/s uct/u universal/u utc/u version',
  source: 'GNU coreutils 9.1 and FreeBSD, date',
}

const precisions: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  'I': {
    date: '%Y-%m-%d',
    hours: '%Y-%m-%dT%H%:z',
    minutes: '%Y-%m-%dT%H:%M%:z',
    seconds: '%Y-%m-%dT%H:%M:%S%:z',
    ns: '%Y-%m-%dT%H:%M:%S,%N%:z',
  },
  'rfc-3339': { date: '%Y-%m-%d', seconds: '%Y-%m-%d %H:%M:%S%:z', ns: '%Y-%m-%d %H:%M:%S.%N%:z' },
}

export function readInvocation(args: readonly string[]): DateInvocation {
  const { options, operands } = parse(args)
  const has = (...names: string[]): boolean => options.some(({ name }) => names.includes(name))
  const value = (wanted: string): string | undefined => options.findLast(({ name }) => name === wanted)?.value
  const isBsd = has('j', 'n', 'v', 'z')
  const [time, extra] = operands.filter(operand => !operand.startsWith('+'))
  const formats = [
    ...options.flatMap(toFormats),
    ...operands.filter(operand => operand.startsWith('+')).map(operand => operand.slice(1)),
  ]

  for (const name of ['debug', 'resolution']) if (has(name)) throw new UnsupportedTime(`--${name} is not supported`)
  if (extra !== undefined) throw new TimeError(`extra operand '${extra}'`)
  if (formats.length > 1) throw new TimeError('multiple output formats specified')
  if (has('s')) throw new UnsupportedTime('-s would set the clock, which this date never does')
  if (time !== undefined && !has('j'))
    throw new UnsupportedTime(
      `the operand '${time}' would set the clock, which this date never does: a format starts with +`,
    )
  if (isBsd && has('d')) throw new UnsupportedTime("GNU's -d does not go with BSD's -j, -n, -v or -z")
  if (isBsd && has('f') && time === undefined) throw new TimeError('-f needs -j and a time to read')
  const sourcesOfTime = ['d', 'f', 'r'].filter(name => has(name))
  if (!isBsd && sourcesOfTime.length > 1) throw new TimeError('the options -d, -f and -r are mutually exclusive')
  return { options, value, has, isBsd, time, format: formats[0] ?? usualFormat }
}

function parse(args: readonly string[]): ParsedCall {
  try {
    return parseOptions(args, { ...grammar, permutes: process.env.POSIXLY_CORRECT === undefined })
  } catch (error) {
    if (error instanceof UnknownOption) throw new UnsupportedTime(error.message)
    throw error instanceof MissingValue ? new TimeError(error.message) : error
  }
}

/** A precision may be cut short. */
function toFormats({ name, value = 'date' }: Option): string[] {
  if (name === 'R') return ['%a, %d %b %Y %H:%M:%S %z']
  const formats = precisions[name]
  if (!formats) return []
  const [, format] = Object.entries(formats).find(([precision]) => value !== '' && precision.startsWith(value)) ?? []
  if (format) return [format]
  const option = name === 'I' ? 'iso-8601' : name
  const choices = Object.keys(formats).join(', ')
  throw new TimeError(`invalid argument '${value}' for --${option}: expected one of ${choices}`)
}
