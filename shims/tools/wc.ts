import { bsdSource, freebsdSource, textCmds } from '../systems/sources.js'
import { everywhere } from '../where.js'
import { runWith } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { dashQuirk, takeDashAsFile } from './shared/dash-operand.js'

export const wc: ToolModel = {
  grammars: {
    macos: { short: 'clmwL', since: { L: '14' }, source: textCmds('wc') },
    freebsd: { short: 'clmwL', source: freebsdSource('wc') },
    solaris: { short: 'Cclmw', usageStatus: 2, source: 'OpenSolaris cmd/wc/wc.c' },
    posix: { short: 'clmw', source: 'POSIX wc' },
  },
  quirks: [
    {
      id: 'wc/pads-counts',
      on: everywhere,
      source: `${bsdSource('wc/wc.c')}; POSIX.1-2017, wc`,
      explanation: "{system}'s wc may put blanks before each count.",
      portable: 'Compare with -eq, or strip them with $(($(wc -l <file))).',
    },
    dashQuirk,
  ],
  respell: { C: ['-m'] },
  translate,
}

function translate(call: Call): string {
  call.shows('wc/pads-counts')
  // Of -c and -m, only the last counts.
  const overruled = call.options.findLast(({ name }) => name === 'c' || name === 'm')?.name === 'c' ? 'm' : 'c'
  const options = call.gnuOptions(...(call.has('c') && call.has('m') ? [overruled] : []))
  const files = takeDashAsFile(call.operands, call)
  const columns = new Set(options).size || 3
  // The shell pads, since starting sed would double the cost of a call.
  return `_shport_text=$(${runWith(call, options, files)}); _shport_status=$?
test -z "$_shport_text" || ${padLines(columns, files.length)}
exit "$_shport_status"`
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
