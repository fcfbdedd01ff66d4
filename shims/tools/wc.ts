import { bsdSource, freebsdSource, netbsdSource, openbsdSource, textCmds } from '../systems/sources.js'
import { bsd, everyBsd, strict } from '../where.js'
import { runWith } from '../wrapper/code.js'
import { decline, refuseIf, type Call, type Context, type ToolModel } from '../wrapper/model.js'
import { runBsdText } from './shared/bsd-text.js'
import { dashQuirk, takeDashAsFile } from './shared/dash-operand.js'
import { canRead, withBsdErrors, wordingQuirk } from './shared/error-words.js'
import { adoptUtf8Locale } from './shared/locale.js'

export const wc: ToolModel = {
  grammars: {
    macos: { short: 'clmwL', since: { L: '14' }, source: textCmds('wc') },
    freebsd: { short: 'clmwL', source: freebsdSource('wc') },
    openbsd: { short: 'chlmw', source: openbsdSource('wc', '2022') },
    netbsd: { short: 'clmwL', source: netbsdSource('wc') },
    // The present one is thought to be ksh93's, so what GNU's takes is let through.
    solaris: { short: 'Cclmw', usageStatus: 2, source: 'OpenSolaris cmd/wc/wc.c' },
    posix: { short: 'clmw', source: 'POSIX wc' },
  },
  quirks: [
    {
      id: 'wc/pads-counts',
      on: { ...everyBsd, ...strict },
      source: `${bsdSource('wc/wc.c')}; POSIX.1-2017, wc; OpenBSD's of 2022 and NetBSD 10.1's`,
      explanation: "{system}'s wc may put blanks before each count.",
      portable: 'Compare with -eq, or strip them with $(($(wc -l <file))).',
    },
    {
      id: 'wc/bytes-or-characters',
      on: strict,
      isCertain: true,
      source: 'OpenSolaris cmd/wc/wc.c; POSIX.1-2017, wc',
      explanation: "{system}'s wc takes -c or -m, but not both.",
      portable: 'Call it twice.',
    },
    dashQuirk,
    wordingQuirk,
  ],
  effects: { alike: 'l w', translated: 'C L c m' },
  prepare: declineLibxo,
  respell: { C: ['-m'] },
  translate,
}

const errorFormats = { 'Is a directory': '{file}: read: {reason}', '.*': '{file}: open: {reason}' }

function declineLibxo(args: string[], { system }: Context): string[] {
  return system in bsd && args[0]?.startsWith('--libxo') ? decline('wc --libxo') : args
}

function translate(call: Call): string {
  call.shows('wc/pads-counts')
  if (call.has('c') && call.has('m', 'C')) {
    refuseIf(call, 'wc/bytes-or-characters', 'usage: wc [-c | -m] [-lw] [file ...]', call.grammar?.usageStatus)
  }
  // Of -c and -m, only the last counts.
  const countsCharacters = call.options.findLast(({ name }) => name === 'c' || name === 'm')?.name === 'm'
  const files = takeDashAsFile(call.operands, call)
  if (call.has('L')) {
    const isShown = { lines: call.has('l'), words: call.has('w'), size: call.has('c', 'm'), longest: true }
    const shown = (['lines', 'words', 'size', 'longest'] as const).filter(name => isShown[name])
    return runBsdText(call, 'wc', { shown, countsCharacters }, files)
  }
  const options = call.gnuOptions(countsCharacters ? 'c' : 'm')
  const columns = new Set(options).size || 3
  const locale = call.has('m', 'C') ? adoptUtf8Locale(call) : ''
  // The shell pads, since starting sed would double the cost of a call.
  const code = `${locale}_shport_text=$(${runWith(call, options, files)}); _shport_status=$?
test -z "$_shport_text" || ${padLines(columns, files.length)}
exit "$_shport_status"`
  const formats = call.system in bsd ? errorFormats : undefined
  return withBsdErrors(call, code, { unless: canRead(files), formats })
}

function padLines(columns: number, fileCount: number): string {
  if (fileCount === 0) return `printf '${' %7s'.repeat(columns)}\\n' $_shport_text`
  const padColumn = `_shport_text=\${_shport_text#"\${_shport_text%%[! ]*}"}
printf ' %7s' "\${_shport_text%% *}"
_shport_text=\${_shport_text#"\${_shport_text%% *}"}
`
  const padLine = `for _shport_column in ${'. '.repeat(columns)}; do ${padColumn}done; printf '%s\\n' "$_shport_text"`
  if (fileCount === 1) return `{ ${padLine}; }`
  return `printf '%s\\n' "$_shport_text" | while IFS='' read -r _shport_text; do ${padLine}; done`
}
