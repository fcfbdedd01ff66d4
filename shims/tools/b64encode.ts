import { execGnu, gnu, print } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'

export const b64encode: ToolModel = {
  readsOwnArguments: ['freebsd'],
  program: 'base64',
  translate,
}

function translate(call: Call): string {
  const operands = call.args.filter(word => !/^-[mr]+$/.test(word))
  const words = ['--', ...operands.slice(0, -1)]
  const isRaw = call.args.some(word => /^-m?rm?$/.test(word))
  if (isRaw) return execGnu(call, 'base64', ...words)
  return `${print(`begin-base64 644 ${operands.at(-1) ?? ''}\n`)} && ${gnu(call, 'base64', ...words)} && echo ====`
}
