// Answers what a running shell asks through shell/ask.sh.
import { quote } from '../../../../base/shell-quote.js'
import type { Context, ToolModel } from '../../../wrapper/model.js'
import { note } from '../../../wrapper/record.js'
import { adaptCall } from './adapt.js'
import { keepSourcedText, readSettings } from '../edits/copies.js'
import { respellDeclarations } from './declared.js'

export const requestModel: ToolModel = {
  translate(call) {
    const [request, ...args] = call.args
    const [first = '', ...rest] = args
    if (request === 'note') return note(first, { tool: 'bash', args: rest })
    if (request === 'declarations')
      return `builtin printf '%s\\n' ${quote(call.lifted.includes('bash/declare-quotes-arrays') ? first : respellDeclarations(first))}`
    if (request === 'input') return `builtin printf %s ${quote(keepInput(first, rest, call))}`
    const [options = '', path = '', ...words] = rest
    const start = words.findIndex(word => word !== 'builtin' && word !== 'command')
    const [name = '', ...operands] = words.slice(start)
    const leaders = words.slice(0, start)
    return adaptCall(
      { isTested: first === 'tested', options: options.split(':'), path, leaders, name, args: operands },
      call,
    )
  },
}

function keepInput(path: string, [options = '', text = '']: readonly string[], context: Context): string {
  return keepSourcedText(path, text, { ...readSettings(context, options.split(':')), kind: 'file' }, context)
}
