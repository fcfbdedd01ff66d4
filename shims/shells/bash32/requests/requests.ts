// Answers what a running shell asks through shell/ask.sh.
import { quote } from '../../../../base/shell-quote.js'
import type { Context, ToolModel } from '../../../wrapper/model.js'
import { note } from '../../../wrapper/record.js'
import { adaptCall, type BuiltinCall } from './adapt.js'
import { keepSourcedText, readSettings } from '../edits/copies.js'
import { respellDeclarations } from './declared.js'

export const requestModel: ToolModel = {
  translate(call) {
    const [request, ...args] = call.args
    const [first = '', ...rest] = args
    if (request === 'note') return note(first, { tool: 'bash', args: rest })
    if (request === 'input') return `builtin printf %s ${quote(keepInput(first, rest, call))}`
    if (request !== 'declarations') return adaptCall(readBuiltinCall(args), call)
    const text = call.lifted.includes('bash/declare-quotes-arrays') ? first : respellDeclarations(first)
    return `builtin printf '%s\\n' ${quote(text)}`
  },
}

function readBuiltinCall([manner, options = '', path = '', ...words]: readonly string[]): BuiltinCall {
  const start = words.findIndex(word => word !== 'builtin' && word !== 'command')
  const [name = '', ...args] = words.slice(start)
  return {
    isTested: manner === 'tested',
    options: options.split(':'),
    path,
    leaders: words.slice(0, start),
    name,
    args,
  }
}

function keepInput(path: string, [options = '', text = '']: readonly string[], context: Context): string {
  return keepSourcedText(path, text, { ...readSettings(context, options.split(':')), kind: 'file' }, context)
}
