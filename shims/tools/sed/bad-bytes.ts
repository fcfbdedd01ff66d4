// In a UTF-8 locale, Apple's matcher fails when it comes to bytes that are no character. It stops reading at a match.
import { print } from '../../wrapper/code.js'
import type { Call } from '../../wrapper/model.js'
import { note } from '../../wrapper/record.js'
import { addition, precede, writeAddress, type Command, type Pattern, type Script } from './command.js'

export const badBytes = 'sed/refuses-bad-utf-8'
const metBadBytes = 98

/** The script, made to quit with a status of its own where Apple's would fail. Undefined if that can't happen. */
export function guardAgainstBadBytes(script: Script): Script | undefined {
  const patterns = script.commands.flatMap(({ addresses, pattern }) => [...addresses.filter(isPattern), pattern ?? []])
  // An empty one means the last that was used, which would be a guard's.
  if (patterns.flat().length === 0 || patterns.flat().some(({ regex }) => regex === '')) return undefined
  const guard = (command: Command): Command[] => {
    const { addresses, pattern } = command
    const guarded = pattern ? precede(command, spellGuard([pattern], script)) : command
    const alwaysMatches = addresses.length > 0 && addresses.every(isPattern)
    return alwaysMatches ? [addition(spellGuard(addresses, script)), guarded] : [guarded]
  }
  return { ...script, commands: script.commands.flatMap(guard) }
}

/** For after a guarded script, with its status in _shport_status. */
export function reportBadBytes(call: Call): string {
  return `if test "$_shport_status" = ${metBadBytes}
then ${note(badBytes, call)}; ${print('sed: RE error: illegal byte sequence\n')} >&2; exit 1
fi`
}

function isPattern(address: string | Pattern): address is Pattern {
  return typeof address !== 'string'
}

/** To GNU's sed, a dot matches no bad byte. A line is let through if a pattern matches before the first. */
function spellGuard(patterns: readonly Pattern[], { mark, isExtended }: Script): string {
  const matchEarly = ({ regex, ignoresCase }: Pattern): string => {
    const group = isExtended ? `(${regex})` : `\\(${regex}\\)`
    // Another group would renumber the references.
    return writeAddress({ regex: /\\[1-9]/.test(regex) ? regex : `^.*${group}.`, ignoresCase }, mark)
  }
  const mayStopEarly = patterns.filter(({ regex, isGlobal }) => !isGlobal && !/(?:^|[^\\])\.\*(?:\\?\))*$/.test(regex))
  const conditions = ['/^.*$/', ...mayStopEarly.map(matchEarly)]
  return [...conditions.map(address => `${address}!{`), `Q${metBadBytes}`, ...conditions.map(() => '}')].join('\n')
}
