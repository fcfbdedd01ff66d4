import { bsdSource, freebsdSource, netbsdSource, openbsdSource, textCmds } from '../systems/sources.js'
import { bsd, everyBsd } from '../where.js'
import { callTool, runAsGiven, runFiltered, runWith, sedFilter } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { wordingQuirk } from './shared/error-words.js'
import { withPlainNames } from './shared/plain-names.js'

const solarisSource = 'OpenSolaris cmd/cat/cat.c'

export const cat: ToolModel = {
  grammars: {
    macos: { short: 'belnstuv', since: { l: '12' }, source: textCmds('cat') },
    freebsd: { short: 'belnstuv', source: freebsdSource('cat') },
    openbsd: { short: 'benstuv', source: openbsdSource('cat', '2022') },
    netbsd: { short: 'B:beflnstuv', source: netbsdSource('cat') },
    solaris: { short: 'benstuv', usageStatus: 2, source: solarisSource },
    posix: { short: 'u', source: 'POSIX cat' },
  },
  effects: {
    alike: 'u v',
    translated: 'b e n s t',
    // These only size a buffer, and wait for a lock on the output.
    inert: 'B l',
  },
  insteadOf: { '-A': 'Use -vet.', '-E': 'Use -ve.', '-T': 'Use -vt.' },
  quirks: [
    {
      id: 'cat/numbers-each-file',
      on: { ...everyBsd, solaris: '*' },
      source: `${bsdSource('cat/cat.c')}; ${solarisSource}; OpenBSD's of 2022 and NetBSD 10.1's`,
      explanation: "{system}'s cat -n starts again from 1 in each file.",
      portable: 'Pipe a plain cat into cat -n.',
    },
    {
      id: 'cat/s-is-silent',
      on: { solaris: '*' },
      isCertain: true,
      source: solarisSource,
      explanation: "{system}'s cat -s keeps quiet about missing files, and leaves empty lines as they are.",
      portable: "Squeeze them with sed '/./,/^$/!d'.",
    },
    {
      id: 'cat/e-and-t-need-v',
      on: { solaris: '*' },
      isCertain: true,
      source: solarisSource,
      explanation: "{system}'s cat ignores -e and -t without -v.",
      portable: 'Add -v.',
    },
    wordingQuirk,
  ],
  translate,
}

function translate(call: Call): string {
  if (call.options.length === 0) return withPlainNames(call, runAsGiven(call))
  const isSilent = call.has('s') && call.shows('cat/s-is-silent')
  const showsNothing = call.has('e', 't') && !call.has('v') && call.shows('cat/e-and-t-need-v')
  const options = call.gnuOptions(...(isSilent ? ['s'] : []), ...(showsNothing ? ['e', 't'] : []))
  const code = padEmptyLines(call, concatenate(call, options))
  return isSilent ? `exec 2>/dev/null\n${code}` : withPlainNames(call, code)
}

function concatenate(call: Call, options: readonly string[]): string {
  const { operands } = call
  const restarts = call.has('b', 'n') && operands.length > 1 && call.shows('cat/numbers-each-file')
  if (!restarts) return runWith(call, options, operands)
  const steps = operands.map(file => `${callTool(call, [...options, '--', file])} || _shport_status=1`)
  return ['_shport_status=0', ...steps, 'exit "$_shport_status"'].join('\n')
}

/** With -b and -e, BSD's puts the mark of an empty line under the others' text. */
function padEmptyLines(call: Call, code: string): string {
  const pads = call.has('b') && call.has('e') && call.system in bsd
  return pads ? runFiltered(`(${code})`, sedFilter(call, String.raw`s/^\$$/      \t&/`)) : code
}
