import { freebsdSource } from '../systems/sources.js'
import { runTool } from '../wrapper/code.js'
import type { ToolModel } from '../wrapper/model.js'

export const tty: ToolModel = {
  grammars: {
    macos: { short: 's', usageStatus: 2, source: 'Apple adv_cmds-237, tty' },
    freebsd: { short: 's', usageStatus: 2, source: freebsdSource('tty') },
  },
  effects: { alike: 's' },
  // It ignores operands.
  translate: call => runTool(call, call.gnuOptions()),
}
