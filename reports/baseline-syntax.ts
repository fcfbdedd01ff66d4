// The baseline as text: the skips that are allowed, one a line. docs/ci.md describes it.
import { escapeCharacter } from './escape-character.js'
import { compareText } from './patterns.js'
import { printable, shorten } from '../base/text.js'
import { UsageError } from '../base/usage-error.js'

export const baselineFormat = 1
/** In place of a case, it allows a file to run some cases and skip the rest. */
export const restOfFile = '(the rest)'

export interface Entry {
  /** The line without its comment. */
  text: string
  /** Of the platform, the file and perhaps the case: what stands between the stars. */
  fields: string[][]
  /** Which case of that name. */
  occurrence?: number
  /** It allows only skips for one of these. */
  missing?: string[]
  comment?: string
  /** The comment lines just above it, which move with it. */
  above: string[]
}

export interface Baseline {
  /** The comments before the first blank line. */
  heading: string[]
  entries: Entry[]
  /** The comments after the last entry. */
  ending: string[]
}

const separator = ' :: '
const formatLine = /^# shport baseline, format (\d+)/

// A comment starts at a "#" that follows a blank.
const entryAndComment = /^((?:\\.|[^\\#]|(?<!\s)#)*)(?:#\s*(.*))?$/s
const betweenFields = /(?<=\s)::(?=\s)/
const occurrenceOrMissing = /^(?:(\d+)|missing\s+(\S+))$/
const fieldToken = /\\u([\da-f]{4})|\\([\\*#:e])|\*|[^\\*]+|\\/g

const meaningfulCharacter = /[\\*]|(?<!\S)#|(?<!\S):(?=:)/g
const blankEnd = /^(?!\S)|(?<=\s)$/g
const unseenCharacter = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/gu

export function createBaseline(): Baseline {
  const heading = [
    `# shport baseline, format ${baselineFormat}: the skips that are allowed.`,
    `# PLATFORM${separator}FILE for a whole file, or PLATFORM${separator}FILE${separator}CASE. A * matches anything.`,
  ]
  return { heading, entries: [], ending: [] }
}

export function parseBaseline(text: string, label: string): Baseline {
  const lines = text.split('\n').map(line => line.trim())
  const format = Number(lines.map(line => formatLine.exec(line)?.[1]).find(Boolean) ?? baselineFormat)
  if (format > baselineFormat)
    throw new UsageError(
      `${label} has format ${format}, from a newer shport. This one reads up to format ${baselineFormat}: upgrade it.`,
    )
  const headingLength = lines.findIndex(line => !line.startsWith('#'))
  const heading = lines[headingLength] === '' ? lines.slice(0, headingLength) : []
  const entries: Entry[] = []
  let above: string[] = []
  lines.forEach((line, index) => {
    if (index < heading.length || line === '') return
    if (line.startsWith('#')) return void above.push(line)
    const entry = parseEntry(line)
    if (!entry) {
      throw new UsageError(
        `${label}:${index + 1}: "${shorten(printable(line), 80)}" is not an entry of a baseline. ` +
          `Write PLATFORM${separator}FILE or PLATFORM${separator}FILE${separator}CASE.`,
      )
    }
    entries.push({ ...entry, above })
    above = []
  })
  return { heading, entries, ending: above }
}

export function parseEntry(line: string): Entry | undefined {
  const [, body = '', comment] = entryAndComment.exec(line) ?? []
  const text = body.trim()
  const [platform, file, name, condition, ...excess] = text.split(betweenFields).map(field => field.trim())
  if (!platform || !file || name === '' || excess.length > 0) return undefined
  const [, occurrence, missing] = occurrenceOrMissing.exec(condition ?? '') ?? []
  if (condition !== undefined && !occurrence && !missing) return undefined
  const fields = [platform, file, ...(name === undefined ? [] : [name])].map(readField)
  return {
    text,
    fields,
    ...(occurrence && { occurrence: Number(occurrence) }),
    ...(missing && { missing: missing.split(',') }),
    ...(comment && { comment }),
    above: [],
  }
}

/** The line that allows one skip and no other. */
export function writeEntry(fields: readonly string[], occurrence: number = 1): string {
  return [...fields.map(escapeField), ...(occurrence > 1 ? [occurrence] : [])].join(separator)
}

export function formatBaseline({ heading, entries, ending }: Baseline): string {
  const lines = entries
    .toSorted((a, b) => compareText(a.text, b.text))
    .flatMap(({ text, comment, above }) => [...above, comment ? `${text}  # ${comment}` : text])
  return [...heading, ...(heading.length > 0 ? [''] : []), ...lines, ...ending].map(line => `${line}\n`).join('')
}

/** \e is nothing, so that an empty name, or blanks at an end, can be seen. */
function escapeField(text: string): string {
  return text.replace(meaningfulCharacter, '\\$&').replace(blankEnd, '\\e').replace(unseenCharacter, escapeCharacter)
}

function readField(field: string): string[] {
  const pieces = ['']
  for (const match of field.matchAll(fieldToken)) {
    if (match[0] === '*') pieces.push('')
    else pieces[pieces.length - 1] += readToken(match)
  }
  return pieces
}

function readToken([token, code, escaped]: RegExpExecArray): string {
  if (code) return String.fromCharCode(parseInt(code, 16))
  return escaped === 'e' ? '' : (escaped ?? token)
}
