// Reads dd's operands as the system does, and gives them in GNU's words.
import type { SystemName } from '../../quirk.js'
import { everyBsd } from '../../where.js'
import { decline, Refusal, refuseIf, type Call } from '../../wrapper/model.js'

export type Operands = Partial<Record<string, string>>

const sizes = ['bs', 'ibs', 'obs', 'cbs', 'count', 'seek', 'skip']
const synonyms: Operands = { iseek: 'skip', oseek: 'seek' }
const exoticOperands = ['files', 'fillchar', 'speed']
const exoticOnNetbsd = ['msgfmt', 'progress']

/** GNU's word for each. "direct" only bypasses the cache, but on Linux it also restricts the sizes. */
const flags: Readonly<Record<string, Operands>> = {
  iflag: { direct: '', fullblock: 'fullblock' },
  oflag: { direct: '', fsync: 'sync', sync: 'sync' },
}
/** NetBSD's are those of open(2), for input and output alike. */
const netbsdFlags: Operands = {
  ...Object.fromEntries('append directory dsync noctty nofollow nonblock sync'.split(' ').map(flag => [flag, flag])),
  direct: '',
}
const exoticFlag = /^(?:async|cloexec|creat|excl|exlock|nosigpipe|rdonly|rdwr|rsync|shlock|trunc|wronly)$/
const ownConversions: Partial<Record<SystemName, readonly string[]>> = {
  macos: ['fsync', 'osync', 'sparse'],
  freebsd: ['fdatasync', 'fsync', 'osync', 'sparse'],
  openbsd: ['fsync', 'osync'],
  netbsd: ['osync', 'sparse'],
}
const sharedConversions = 'ascii block ebcdic ibm lcase noerror notrunc swab sync ucase unblock'.split(' ')
const exoticConversion = /^(?:old(?:ascii|ebcdic|ibm)|par(?:even|none|odd|set)|(?:ascii|ebcdic|ibm)b)$/

export function readOperands(call: Call): Operands {
  const operands: Operands = {}
  for (const word of call.args.slice(call.args[0] === '--' ? 1 : 0)) {
    const [, given = word, value] = /^([^=]*)=(.*)$/s.exec(word) ?? []
    if (value === undefined) throw new Refusal(`unknown operand ${word}`)
    if (value === '') throw new Refusal(`no value specified for ${given}`)
    const name = synonyms[given] ?? given
    const isList = name === 'conv' || name in flags
    if (!isList && listRivals(name, call).some(rival => operands[rival] !== undefined)) {
      refuseIf(call, 'dd/operands-conflict', `${given}: illegal argument combination or already set`)
    }
    const translated = translateValue(name, value, call)
    operands[name] = isList ? [operands[name], translated].filter(Boolean).join(',') : translated
  }
  checkTogether(operands, call)
  return operands
}

function listRivals(name: string, { system }: Call): string[] {
  if (system === 'macos' || !/^[io]?bs$/.test(name)) return [name]
  return name === 'bs' ? ['bs', 'ibs', 'obs'] : [name, 'bs']
}

function checkTogether({ conv = '', iflag = '', bs }: Operands, call: Call): void {
  const refuse = (message: string): void => refuseIf(call, 'dd/operands-conflict', message)
  const conversions = conv.split(',')
  if (conversions.includes('sync') && iflag.includes('fullblock')) refuse('sync: illegal conversion combination')
  if (conversions.includes('osync') && bs) refuse('osync: illegal conversion combination')
}

/** Apart from the rest, since lint may not know every operand. */
export function checkRecordSize({ conv = '', cbs }: Operands, call: Call): void {
  const refuse = (message: string): void => refuseIf(call, 'dd/operands-conflict', message)
  if (/block/.test(conv) && !cbs) refuse('record operations require cbs')
  if (cbs && !/block|ascii|ebcdic|ibm/.test(conv)) refuse('cbs meaningless if not doing record operations')
}

function translateValue(name: string, value: string, call: Call): string {
  if (name === 'if' || name === 'of') return value
  if (sizes.includes(name)) return String(readNumber(name, value, call))
  if (name === 'conv') return value.replace(/[^,]+/g, conversion => checkConversion(conversion, call))
  const isNetbsd = call.system === 'netbsd'
  if (exoticOperands.includes(name) || (isNetbsd && exoticOnNetbsd.includes(name))) decline(`dd ${name}=`)
  if (name !== 'status' && !(name in flags)) throw new Refusal(`unknown operand ${name}`)
  refuseIf(call, 'dd/no-status-or-flags', `unknown operand ${name}`)
  if (name === 'status') {
    refuseIf(call, 'dd/no-status', 'unknown operand status')
    if (value === 'progress') refuseIf(call, 'dd/no-flags', 'unknown status progress')
    return value
  }
  refuseIf(call, 'dd/no-flags', `unknown operand ${name}`)
  const translated = value.split(',').map(flag => {
    if (isNetbsd && exoticFlag.test(flag)) decline(`dd ${name}=${flag}`)
    const word = (isNetbsd ? netbsdFlags : flags[name])?.[flag]
    if (word === undefined) refuseIf(call, 'dd/fewer-flags', `unknown ${name === 'iflag' ? name : 'open flag'} ${flag}`)
    return word
  })
  return translated.filter(Boolean).join(',')
}

function checkConversion(name: string, call: Call): string {
  const message = `unknown conversion ${name}`
  if (exoticConversion.test(name)) decline(`dd conv=${name}`)
  if (name === 'fsync') for (const id of ['dd/no-status-or-flags', 'dd/no-status']) refuseIf(call, id, message)
  const own = ownConversions[call.system] ?? []
  if (![...sharedConversions, ...own].includes(name)) refuseIf(call, 'dd/fewer-flags', message)
  return name
}

/** A product, as in 2x1k. BSD reads 0x10 and 010 as C does, and its word has four bytes. */
function readNumber(name: string, text: string, call: Call): bigint {
  const isBsd = call.system in everyBsd
  const factor = isBsd ? /^(0x[\da-f]+|0[0-7]*|\d+)([bkmgtpw]?)(?:[x*](.*))?$/is : /^(\d+)([bkmgtpw]?)(?:[x*](.*))?$/is
  const [, digits, unit = '', rest] = factor.exec(text) ?? []
  const message = `${name}: illegal numeric value`
  if (digits === undefined) {
    if (/^\d+(?:c|[a-z]i?B)$/i.test(text)) call.shows('dd/fewer-flags')
    throw new Refusal(/^\d/.test(text) ? message : `${name}: invalid numeric value`)
  }
  if (!(isBsd ? /^[bkmgw]?$/ : /^[bkw]?$/).test(unit)) refuseIf(call, 'dd/no-capital-suffixes', message)
  const letter = unit.toLowerCase()
  const multiple = { '': 1n, 'b': 512n, 'w': isBsd ? 4n : 2n }[letter] ?? 1024n ** BigInt('kmgtp'.indexOf(letter) + 1)
  const number = BigInt(isBsd ? digits.replace(/^0(?=\d)/, '0o') : digits)
  return number * multiple * (rest === undefined ? 1n : readNumber(name, rest, call))
}
