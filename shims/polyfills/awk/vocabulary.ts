// The names that awk knows, and the quirks that take each away.
import type { AwkQuirkName } from './quirks.js'
import { fail, holds, strikes } from './dialect.js'

export interface Builtin {
  /**
   * A letter for each parameter: number, string, regex, any value, or a special one.
   * A capital is optional, and * repeats the last.
   */
  parameters: string
  result: 'number' | 'string'
  /** An extension's name is not reserved: a program may define a function of its own by it. */
  isExtension?: true
  lackedBy?: AwkQuirkName
}

const numeric = (parameters: string): Builtin => ({ parameters, result: 'number' })
const textual = (parameters: string): Builtin => ({ parameters, result: 'string' })
const extension = (lackedBy: AwkQuirkName, builtin: Builtin): Builtin => ({ ...builtin, isExtension: true, lackedBy })

export const builtins: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({
    atan2: numeric('nn'),
    cos: numeric('n'),
    sin: numeric('n'),
    exp: numeric('n'),
    log: numeric('n'),
    sqrt: numeric('n'),
    int: numeric('n'),
    rand: numeric(''),
    srand: numeric('N'),
    length: numeric('X'),
    index: numeric('ss'),
    match: numeric('sr'),
    split: numeric('sxX'),
    sub: numeric('rsX'),
    gsub: numeric('rsX'),
    substr: textual('snN'),
    sprintf: textual('sV*'),
    tolower: textual('s'),
    toupper: textual('s'),
    close: numeric('s'),
    system: numeric('s'),
    fflush: extension('no-fflush', numeric('S')),
    gensub: extension('no-gensub', textual('rssS')),
    systime: extension('no-time-functions', numeric('')),
    mktime: extension('no-time-functions', numeric('sN')),
    strftime: extension('no-time-functions', textual('SNN')),
    and: extension('no-bit-functions', numeric('nnN*')),
    or: extension('no-bit-functions', numeric('nnN*')),
    xor: extension('no-bit-functions', numeric('nnN*')),
    compl: extension('no-bit-functions', numeric('n')),
    lshift: extension('no-bit-functions', numeric('nn')),
    rshift: extension('no-bit-functions', numeric('nn')),
  }),
)

/** Where the quirk loose-calls holds, these work on $0 if given nothing, and ignore surplus arguments. */
export const looselyCalled = words('length log int exp sqrt sin cos rand srand system tolower toupper')

export const gawkFunctions = words(
  'asort asorti strtonum patsplit typeof isarray mkbool bindtextdomain dcgettext dcngettext',
)
export const gawkVariables = words('IGNORECASE FPAT FIELDWIDTHS BEGINFILE ENDFILE PROCINFO RT ARGIND ERRNO FUNCTAB')

export const keywords = words(
  'BEGIN END break continue delete do else exit for ' +
    'func function getline if in next nextfile print printf return while',
)

/** To the awk of 1977 these are ordinary variables, so toupper($1) is an empty string joined to $1. */
export const wordsNewIn1985 = words(
  'delete do func function nextfile return atan2 cos sin rand srand match sub gsub tolower toupper close system',
)
export const variablesNewIn1985 = words('FNR ARGC ARGV ENVIRON SUBSEP RSTART RLENGTH CONVFMT')

export function findBuiltin(name: string): Builtin | undefined {
  const builtin = builtins.get(name)
  return builtin?.lackedBy && holds(builtin.lackedBy) ? undefined : builtin
}

/** Runs in place of a function that doesn't exist. Like other awks, this one minds only when the call is reached. */
export function callUndefined(name: string): never {
  const quirk = gawkFunctions.has(name) ? 'no-gawk-functions' : builtins.get(name)?.lackedBy
  if (quirk) strikes(quirk)
  return fail(`calling undefined function ${name}`)
}

function words(list: string): ReadonlySet<string> {
  return new Set(list.split(' '))
}
