import { callTool, note, runTool } from '../wrapper/code.js'
import { refuseIf, type Call, type ToolModel } from '../wrapper/model.js'

export const unzip: ToolModel = {
  grammars: {
    freebsd: {
      short: 'aCcd:fI:jLlnO:opP:qtuvx:yZ:',
      long: 'help version',
      permutes: true,
      source: 'libarchive, unzip/cmdline.c',
    },
  },
  quirks: [
    {
      id: 'unzip/Z-only-lists-names',
      on: { freebsd: '*' },
      isCertain: true,
      source: 'reports on the Git mailing list',
      explanation: "{system}'s unzip -Z works only with -1, and prints nothing for an empty archive.",
      portable: 'Use unzip -l, or guard the case with ZIPINFO.',
    },
  ],
  translate,
}

function translate(call: Call): string {
  const id = 'unzip/Z-only-lists-names'
  if (!call.has('Z')) return runTool(call, call.args)
  if (call.value('Z')?.replace('-', '') !== '1') refuseIf(call, id, 'Zipinfo mode needs -1 specified')
  const words = ['-Z1', ...call.operands]
  if (!call.mayShow(id)) return runTool(call, words)
  return `_shport_names=$(${callTool(call, words)}); _shport_status=$?
test "$_shport_names" != 'Empty zipfile.' || { ${note(id, call)}; exit 0; }
printf '%s\\n' "$_shport_names"; exit "$_shport_status"`
}
