// Writing an extended attribute is declined, so no file has any.
import { quote } from '../../base/shell-quote.js'
import { fileCmds } from '../systems/sources.js'
import { print } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { complain, file, forEachFile, isPresent } from './shared/file-steps.js'

export const xattr: ToolModel = {
  grammars: {
    macos: { short: 'cdhlprsvwx', long: 'help/h', permutes: true, source: fileCmds('xattr') },
  },
  // -v and -x only shape the listing of attributes.
  effects: { translated: 'c d h l p r s', inert: 'v x' },
  program: 'ls',
  translate,
}

const usage = `usage: xattr [-l] [-r] [-s] [-v] [-x] file [file ...]
       xattr -p [-l] [-r] [-s] [-v] [-x] attr_name file [file ...]
       xattr -w [-r] [-s] [-x] attr_name attr_value file [file ...]
       xattr -d [-r] [-s] attr_name file [file ...]
       xattr -c [-r] [-s] file [file ...]
`

function translate(call: Call): string {
  if (call.has('h')) return print(usage)
  const takesName = call.has('d', 'p')
  const files = call.operands.slice(takesName ? 1 : 0)
  const actions = [...'cdp'].filter(name => call.has(name))
  // It prints even this to standard output.
  if (files.length === 0 || actions.length > 1 || (call.has('l') && call.has('d'))) return `${print(usage)}\nexit 1`
  const lacksAttribute = call.has('p') || (call.has('d') && !call.has('r'))
  const answer = lacksAttribute ? complain(call, '%s: No such xattr: %s', file, quote(call.operands[0] ?? '')) : ':'
  const isThere = call.has('s') ? isPresent(file) : `test -e ${file}`
  return forEachFile(files, `if ${isThere}; then ${answer}; else ${complain(call, 'No such file: %s', file)}; fi`)
}
