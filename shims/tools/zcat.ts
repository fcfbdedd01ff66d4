import { runTool } from '../wrapper/code.js'
import { refuseIf, type Call, type ToolModel } from '../wrapper/model.js'

export const zcat: ToolModel = {
  quirks: [
    {
      id: 'zcat/wants-dot-Z',
      on: { macos: '*' },
      isCertain: true,
      source: 'Apple file_cmds-457, gzip/gzip.c',
      explanation: "{system}'s zcat adds .Z to a name that lacks it, so it can't find a .gz file.",
      portable: 'Use gzip -dc, or redirect its standard input.',
    },
  ],
  program: 'gzip',
  programOptions: ['-dc'],
  readsOwnArguments: ['macos'],
  translate,
  inspect,
}

function translate(call: Call): string {
  const forcedAt = call.args.findIndex(word => /^(?:--force$|-(?!-).*f)/.test(word))
  const lacking = call.args
    .slice(0, forcedAt < 0 ? undefined : forcedAt)
    .find(word => !word.startsWith('-') && !word.endsWith('.Z') && !call.caller.stat(`${word}.Z`))
  if (lacking !== undefined) {
    refuseIf(call, 'zcat/wants-dot-Z', `can't stat: ${lacking} (${lacking}.Z): No such file or directory`)
  }
  return runTool(call, ['-dc', ...call.args])
}

function inspect({ args, shows }: Call): void {
  if (!args.some(word => word.startsWith('-')) && args.some(word => /\.t?gz$/.test(word))) shows('zcat/wants-dot-Z')
}
