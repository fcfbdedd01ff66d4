import { shellCmds } from '../systems/sources.js'
import { runTool } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'

export const yes: ToolModel = {
  readsOwnArguments: ['macos', 'freebsd', 'solaris'],
  effects: {},
  quirks: [
    {
      id: 'yes/repeats-one-word',
      on: { macos: '*' },
      isCertain: true,
      source: shellCmds('yes'),
      explanation: "{system}'s yes repeats only its first argument.",
      portable: 'Quote the words as one.',
    },
  ],
  translate,
}

/** Only GNU's takes options. */
function translate(call: Call): string {
  const takesFirst = call.args.length > 1 && call.shows('yes/repeats-one-word')
  return runTool(call, ['--', ...(takesFirst ? call.args.slice(0, 1) : call.args)])
}
