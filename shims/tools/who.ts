// Who is logged in. The answers are the host's.
import { freebsdSource, shellCmds } from '../systems/sources.js'
import { runAsGiven } from '../wrapper/code.js'
import { Refusal, type ToolModel } from '../wrapper/model.js'

export const who: ToolModel = {
  grammars: {
    macos: { short: 'abdHlmpqrstTu', source: shellCmds('who') },
    freebsd: { short: 'HTabmqsu', source: freebsdSource('who') },
  },
  effects: { alike: 'H T a b d l m p q r s t u' },
  translate(call) {
    // GNU's takes any two words for "am i".
    const files = call.operands.slice(/^am [iI]$/.test(call.operands.slice(0, 2).join(' ')) ? 2 : 0)
    if (files.length > 1) throw new Refusal('usage: who [-abHmqsTu] [am I] [file]')
    return runAsGiven(call)
  },
}

export const logname: ToolModel = {
  grammars: {
    macos: { short: '', source: shellCmds('logname') },
    freebsd: { short: '', source: freebsdSource('logname') },
  },
  effects: {},
}
