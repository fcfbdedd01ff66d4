// Gives grep and sed musl's regular expressions.
import type { Call } from '../../wrapper/model.js'
import { readDelimited } from '../sed/pieces.js'
import { runApplet, runHostsTool, spell } from './applet.js'
import { adaptRegex } from './musl-regex.js'

type Change = (text: string) => string

/** A command whose text, file or comment takes the rest of the line, a label, or any other one character. */
const otherSedPiece = /^(?:[aic](?:\\.|[^\n])*|[#rwW][^\n]*|[:btT][^;\n]*|.)/s
const substitutionFlags = /^[gpiI\d]*/

export function adaptGrep(call: Call): string | undefined {
  if (call.tool === 'fgrep' || call.has('F')) return undefined
  const isExtended = call.tool === 'egrep' || call.has('E')
  return changeScripts(call, patterns => patterns.replace(/[^\n]+/g, line => adaptRegex(line, isExtended, call, 2)))
}

export function adaptSed(call: Call): string | undefined {
  // Text that one -e leaves open goes on in the next, and is no command.
  if (call.options.some(({ name, value }) => name === 'e' && value?.endsWith('\\'))) return undefined
  return changeScripts(call, script => changeRegexes(script, regex => adaptRegex(regex, call.has('E', 'r'), call, 1)))
}

/** They are the values of -e, or else the first operand. */
function changeScripts(call: Call, change: Change): string | undefined {
  const options = call.options.map(({ name, value }) => ({ name, value: name === 'e' ? change(value ?? '') : value }))
  const operands = call.operands.map((word, index) => (index === 0 && !call.has('e', 'f') ? change(word) : word))
  const words = spell(call, { options, operands })
  const scripts = call.has('e', 'f')
    ? options.flatMap(({ name, value }) => (name === 'e' ? [value] : []))
    : [operands[0]]
  // Debian's BusyBox knows only bytes. musl reads UTF-8 in every locale but C.
  if (/[\x80-\xff]/.test(scripts.join('')) && !isInLocaleC(call))
    return `LC_ALL=C.UTF-8 ${runHostsTool(call, [...(call.model.programOptions ?? []), ...words])}`
  return words.join('\0') === spell(call, call).join('\0') ? undefined : runApplet(call, words)
}

function isInLocaleC({ caller }: Call): boolean {
  const locale = ['LC_ALL', 'LC_CTYPE', 'LANG'].map(name => caller.variable(name)).find(Boolean)
  return locale === 'C' || locale === 'POSIX'
}

/** What can't be read is left for sed to complain of. */
function changeRegexes(script: string, change: Change): string {
  let [written, rest] = ['', script]
  const pass = (text: string, changed = text): void => {
    written += changed
    rest = rest.slice(text.length)
  }
  const passDelimited = (delimiter: string, isRegex: boolean): void => {
    const text = readDelimited(rest, delimiter, isRegex)
    if (text === undefined) return pass(rest)
    // An escaped delimiter such as \+ is no operator.
    const isPlain = delimiter === '/' || !text.includes(`\\${delimiter}`)
    pass(text + delimiter, (isRegex && isPlain ? change(text) : text) + delimiter)
  }
  while (rest !== '') {
    const opening = /^(?:\/|[\\sy].)/.exec(rest)?.[0]
    pass(opening ?? otherSedPiece.exec(rest)?.[0] ?? rest)
    if (!opening) continue
    const [command, delimiter] = [opening.charAt(0), opening.slice(-1)]
    passDelimited(delimiter, command !== 'y')
    if (command === 's' || command === 'y') passDelimited(delimiter, false)
    if (command === 's') pass(substitutionFlags.exec(rest)?.[0] ?? '')
  }
  return written
}
