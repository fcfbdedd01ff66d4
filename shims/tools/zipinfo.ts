import { runThroughSed, runTool } from '../wrapper/code.js'
import type { ToolModel } from '../wrapper/model.js'

export const zipinfo: ToolModel = {
  quirks: [
    {
      id: 'zipinfo/one-line-header',
      on: { macos: '<10.11' },
      source: 'reports on the Git mailing list',
      explanation: "{system}'s zipinfo has a one-line header, whose count stops at 65535.",
      portable: 'Guard the case with ZIPINFO.',
    },
  ],
  readsOwnArguments: ['macos'],
  translate: call =>
    call.shows('zipinfo/one-line-header') ? runThroughSed(call, joinHeader, call.args) : runTool(call, call.args),
}

const above65535 = '[0-9]{6,}|[7-9][0-9]{4}|6[6-9][0-9]{3}|65[6-9][0-9]{2}|655[4-9][0-9]|6553[6-9]'
const joinHeader = String.raw`1{/^Archive:/N}
s/(entries: )(${above65535})$/\165535/
s/\nZip file size: ([0-9]+) bytes, number of entries: ([0-9]+)/   \1 bytes   \2 files/
1s/ 1 files$/ 1 file/`
