// The host's compilers and make stand for Apple's developer tools, but there is no folder of them, and no SDK.
import { quote, quoteCommand } from '../../base/shell-quote.js'
import { exitDeclined } from '../wrapper/code.js'
import { decline, type Call, type ToolModel } from '../wrapper/model.js'
import { noProgram } from './shared/commands.js'

export const xcodeSelect: ToolModel = {
  readsOwnArguments: ['macos'],
  program: noProgram,
  translate(call) {
    const line = call.args.join(' ')
    if (!/^(?:-p|--?print-path)$/.test(line)) decline(`xcode-select ${line}`)
    // A script that throws the path away only asks whether the tools are installed.
    return `test /dev/stdout -ef /dev/null && exit\n${exitDeclined("the developer tools' folder", call)}`
  },
}

export const xcrun: ToolModel = {
  readsOwnArguments: ['macos'],
  program: noProgram,
  runsCommand: true,
  translate: translateXcrun,
}

function translateXcrun(call: Call): string {
  const words = [...call.args]
  let onlyFinds = false
  while (words[0]?.startsWith('-')) {
    const option = words.shift() ?? ''
    if (/^--?(?:f|find)$/.test(option)) onlyFinds = true
    else if (/^--?sdk$/.test(option) && words[0] === 'macosx') words.shift()
    else if (!/^--?(?:r|run|n|no-cache)$/.test(option)) decline(`xcrun ${option}`)
  }
  const [tool = decline('xcrun with no tool')] = words
  return `_shport_found=$(type -P -- ${quote(tool)}) || {\n${exitDeclined(`xcrun ${tool}`, call)}\n}
${onlyFinds ? `printf '%s\\n' "$_shport_found"` : `exec -- ${quoteCommand(words)}`}`
}
