// Which calls of date leave the clock alone on every system. A script may meet a date that it was not written for.
import { refuse, requireLiteral, type Argument } from './words.js'

const harmlessOption = /^(?:-[uR]|-I[a-z]*|-v[-+]?\w+|--(?:utc|help|version)|--(?:rfc-|iso-)[\w=-]+)$/

/** Old BSDs take -d with a number for the kernel's summer time, and set that. They read no other value so. */
const startsAsNumber = /^\s*[-+\d]/

export function checkDate(args: readonly Argument[]): void {
  const words = requireLiteral(args)
  // With -j, BSD's date sets nothing, and any other stops at that option.
  const onlyReads = /^-jf?$/.test(words[0] ?? '')
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const isLastFormat = word.startsWith('+') && words.length === 0
    if (isLastFormat || harmlessOption.test(word)) continue
    if (onlyReads && /^(?:-jf?$|-f$|[^-])/.test(word)) continue
    if (!/^(?:-[drvz]|--date)$/.test(word)) refuse(`date ${word} may set the clock`)
    const value = words.shift() ?? ''
    if (word.includes('-d') && startsAsNumber.test(value))
      refuse(`date ${word} ${value} may set the kernel's time zone`)
  }
}
