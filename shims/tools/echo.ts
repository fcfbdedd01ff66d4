// The program, as /bin/echo, env and xargs start it. shims/shells/ has the shells' own.
import { bsdSource } from '../systems/sources.js'
import { bsdAndStrict, everySystem, everywhere, openAndNetBsd, strict, sunos } from '../where.js'
import { print } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { readControl } from './shared/escapes.js'

const source = `${bsdSource('echo/echo.c')}; OpenBSD's of 2019 and NetBSD 10.1's; OpenSolaris cmd/echo/echo.c; POSIX.1-2017, echo`

export const echo: ToolModel = {
  readsOwnArguments: everySystem,
  effects: {},
  quirks: [
    {
      id: 'echo/program-prints-options',
      on: everywhere,
      isCertain: true,
      source,
      explanation: "{system}'s echo program prints -e as text, and on Solaris, illumos and POSIX -n too.",
      portable: 'Use printf.',
    },
    {
      id: 'echo/program-reads-backslashes',
      on: { ...bsdAndStrict, illumos: '*' },
      source,
      explanation: "{system}'s echo program stops at \\c, and on Solaris, illumos and POSIX reads other escapes too.",
      portable: "Use printf '%s\\n'.",
    },
  ],
  translate,
}

function translate(call: Call): string {
  const isSystemV =
    call.system in strict ||
    call.system in sunos ||
    (call.system === 'macos' && call.caller.variable('POSIXLY_CORRECT') !== undefined)
  const dropsNewline = !isSystemV && call.args[0] === '-n'
  const words = call.args.slice(dropsNewline ? 1 : 0)
  if (/^-[neE]+$/.test(words[0] ?? '')) call.shows('echo/program-prints-options')
  const line = words.join(' ') + (dropsNewline ? '' : '\n')
  if (call.system in openAndNetBsd) return print(line)
  const text = isSystemV ? readEscapes(line) : line.replace(call.system === 'macos' ? /\\c.*/s : /\\c\n?$/, '')
  if (text !== line) call.shows('echo/program-reads-backslashes')
  return print(text)
}

function readEscapes(line: string): string {
  return line.replace(/\\(?:c.*|0[0-7]{0,3}|[abfnrtv\\])/gs, escape =>
    escape.startsWith('\\c') ? '' : readControl(escape.slice(1)),
  )
}
