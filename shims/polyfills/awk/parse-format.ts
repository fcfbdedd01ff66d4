// Cuts a format of printf's into plain text and conversions.
import { checkSteps } from './budget.js'

export interface Conversion {
  /** As written, from the % on. */
  text: string
  /** The n of %n$s. */
  position?: number
  flags: string
  width?: number | '*'
  precision?: number | '*'
  /** Empty if the format ends first. */
  letter: string
}

type Part = string | Conversion

const conversionPattern = /%(?:(\d+)\$)?([-+ #0']*)(\*|\d+)?(?:\.(\*|\d*))?[hjlLqtz]*([^]?)/g
const stepsToParseByte = 100
const mostRemembered = 500
const remembered = new Map<string, Part[]>()

export function parseFormat(format: string): readonly Part[] {
  let parts = remembered.get(format)
  if (parts) return parts
  parts = splitFormat(format)
  if (remembered.size >= mostRemembered) remembered.clear()
  remembered.set(format, parts)
  return parts
}

export function forgetFormats(): void {
  remembered.clear()
}

function splitFormat(format: string): Part[] {
  checkSteps(format.length * stepsToParseByte)
  const parts: Part[] = []
  let end = 0
  for (const match of format.matchAll(conversionPattern)) {
    parts.push(format.slice(end, match.index), readConversion(match))
    end = match.index + match[0].length
  }
  parts.push(format.slice(end))
  return parts.filter(part => part !== '')
}

function readConversion([text, position, flags = '', width, precision, letter = '']: RegExpExecArray): Part {
  if (text === '%%') return '%'
  return {
    text,
    position: position ? Number(position) : undefined,
    flags,
    width: readSize(width),
    precision: readSize(precision),
    letter,
  }
}

function readSize(text: string | undefined): number | '*' | undefined {
  return text === undefined || text === '*' ? text : Number(text)
}
