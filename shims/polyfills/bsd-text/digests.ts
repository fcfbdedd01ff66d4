// md5 and its kin, under their BSD names and as md5sum.
import { createHash } from 'node:crypto'
import { lstatSync } from 'node:fs'
import { attempt } from '../../../base/attempt.js'
import { toPath } from '../../../base/bytes.js'
import { reportQuirk } from './job.js'
import { dropNewline, forEachInput, openInput, readBlocks, readLines, warn, write } from './streams.js'

export interface Digest {
  /** Node's name for it. */
  algorithm: string
  /** As in "MD5 (file) = …". */
  label: string
  /** FreeBSD puts a backslash before each character of a name that a shell would act on. */
  escapesNames: boolean
  lineEnd: string
}

export interface DigestSettings extends Digest {
  style: 'bare' | 'tagged' | 'reversed' | 'text' | 'binary'
  /** Each of these is digested first, and named by itself in quotes. */
  strings: readonly string[]
  readsInput: boolean
  copiesInput: boolean
  expected?: string
  isQuiet: boolean
}

export interface CheckSettings extends Digest {
  reports: 'all' | 'failures' | 'nothing'
  warnsOfBadLines: boolean
  failsOnBadLines: boolean
  ignoresMissing: boolean
}

const mismatchStatus = 2
const letterByControl: Readonly<Record<string, string>> = { '\n': 'n', '\t': 't' }

export function digest(settings: DigestSettings, files: readonly string[]): number {
  const { algorithm, expected, isQuiet } = settings
  let hasMismatch = false
  const report = (hash: string, name: string): void => {
    const isWrong = expected !== undefined && expected.toLowerCase() !== hash
    write(formatLine(hash, name, settings) + (isWrong && !isQuiet ? ' [ Failed ]' : '') + settings.lineEnd)
    hasMismatch ||= isWrong
  }
  for (const text of settings.strings) report(hashBlocks(algorithm, [text]), `"${text}"`)
  const status = !settings.readsInput
    ? 0
    : forEachInput(files, input => {
        const hash = hashBlocks(algorithm, readBlocks(input), settings.copiesInput)
        report(hash, showName(input.descriptor === 0 ? '-' : input.name, settings))
      })
  return status || (hasMismatch ? mismatchStatus : 0)
}

export function checkDigests(settings: CheckSettings, lists: readonly string[]): number {
  const { algorithm, reports } = settings
  const lines = lists.flatMap(list => readList(list, settings))
  const entries = lines.filter(entry => entry !== undefined)
  let [status, mismatches] = [0, 0]
  if (entries.length === 0) reportQuirk('md5/c-passes-an-empty-list')
  for (const { name, hash } of entries.filter(({ name }) => !settings.ignoresMissing || exists(name))) {
    const fileStatus = forEachInput([name], input => {
      const isRight = hashBlocks(algorithm, readBlocks(input)) === hash.toLowerCase()
      if (!isRight) mismatches++
      if (reports === 'all' || (reports === 'failures' && !isRight)) {
        write(`${showName(name, settings)}: ${isRight ? 'OK' : 'FAILED'}${settings.lineEnd}`)
      }
    })
    status ||= fileStatus
  }
  const badLines = lines.length - entries.length
  if (reports !== 'nothing') warnOfTotals(badLines, mismatches)
  return mismatches > 0 || (settings.failsOnBadLines && badLines > 0) ? 1 : status
}

function warnOfTotals(badLines: number, mismatches: number): void {
  if (badLines > 0) warn(`WARNING: ${badLines} ${badLines > 1 ? 'lines are' : 'line is'} improperly formatted`)
  if (mismatches > 0) warn(`WARNING: ${mismatches} computed checksum${mismatches > 1 ? 's' : ''} did NOT match`)
}

/** Undefined for each line that is no entry. */
function readList(path: string, settings: CheckSettings): ({ name: string; hash: string } | undefined)[] {
  const hash = `(?<hash>[\\dA-Fa-f]{${hashBlocks(settings.algorithm, []).length}})`
  const forms = [`^${settings.label} \\((?<name>[^]*)\\) = ${hash}$`, `^${hash} (?<name>[^]{2,})$`]
  return [...readLines(openInput(path))].map((line, index) => {
    const { name, hash = '' } = forms.map(form => dropNewline(line).match(form)).find(Boolean)?.groups ?? {}
    if (name !== undefined) return { name: findListedFile(name, settings), hash }
    if (settings.warnsOfBadLines) warn(`${path}: ${index + 1}: improperly formatted ${settings.label} checksum line`)
    return undefined
  })
}

/** A mark of the mode may stand before the name, unless a file has that very name. */
function findListedFile(listed: string, { escapesNames }: Digest): string {
  const unmarked = /^[* U^]/.test(listed) && !exists(listed) ? listed.slice(1) : listed
  if (escapesNames) return exists(unmarked) ? unmarked : unescapeName(unmarked)
  // Apple's drops the mark only for a file that is there, so "-" keeps it.
  if (unmarked === '-' && listed !== '-') reportQuirk('md5/c-lists-no-standard-input')
  return exists(unmarked) ? unmarked : listed
}

function exists(path: string): boolean {
  return attempt(() => lstatSync(toPath(path))) !== undefined
}

function hashBlocks(algorithm: string, blocks: Iterable<string>, copiesInput = false): string {
  const hash = createHash(algorithm)
  for (const block of blocks) {
    if (copiesInput) write(block)
    hash.update(block, 'latin1')
  }
  return hash.digest('hex')
}

function formatLine(hash: string, name: string, { style, label }: DigestSettings): string {
  const lines = {
    bare: hash,
    tagged: `${label} (${name}) = ${hash}`,
    reversed: `${hash} ${name}`,
    text: `${hash}  ${name}`,
    binary: `${hash} *${name}`,
  }
  return lines[style]
}

function showName(name: string, { escapesNames }: Digest): string {
  if (!escapesNames) return name
  const shown = name.replace(/([*?[#'`";&<>()|{}\]\\!~])|[^ -~]|[$^]/g, (byte, special?: string) => {
    return `\\${special ?? letterByControl[byte] ?? byte.charCodeAt(0).toString(8).padStart(3, '0')}`
  })
  if (shown !== name) reportQuirk('md5/escapes-names')
  return shown
}

function unescapeName(name: string): string {
  return name.replace(/\\(?:([0-7]{1,3})|(.))/gs, (_, octal: string | undefined, letter: string) => {
    if (octal) return String.fromCharCode(parseInt(octal, 8))
    return Object.keys(letterByControl).find(control => letterByControl[control] === letter) ?? letter
  })
}
