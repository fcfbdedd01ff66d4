// What the terminal can do.
import { createStyle, type Style } from '../../../reports/formats/shared/style.js'

export function isInteractive(stream: NodeJS.WriteStream): boolean {
  // Despite its type, isTTY is undefined on a pipe, and picocolors reads undefined as "colour if $CI is set".
  return stream.isTTY === true && process.env.TERM !== 'dumb'
}

export function styleFor(stream: NodeJS.WriteStream): Style {
  return createStyle(wantsColour(stream))
}

function wantsColour(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env
  if (NO_COLOR) return false
  if (FORCE_COLOR) return !['0', 'false'].includes(FORCE_COLOR)
  return isInteractive(stream)
}
