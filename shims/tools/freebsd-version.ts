import { print } from '../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { noProgram } from './shared/commands.js'

export const freebsdVersion: ToolModel = {
  grammars: { freebsd: { short: 'kruj:', source: "FreeBSD's bin/freebsd-version/freebsd-version.sh.in" } },
  effects: { translated: 'k r u' },
  program: noProgram,
  translate,
}

/** The installed kernel, the running one and the other programs are all of one release. */
function translate({ has, operands, identity }: Call): string {
  if (operands.length > 0) throw new Refusal('usage: freebsd-version [-kru] [-j jail]')
  const lines = ['k', 'r', 'u'].filter(name => has(name)).length || 1
  return print(`${identity?.release}\n`.repeat(lines))
}
