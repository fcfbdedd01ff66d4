import lt from 'semver/functions/lt.js'
import { quote, quoteCommand } from '../../base/shell-quote.js'
import { freebsdLayout } from '../systems/freebsd-layout.js'
import { freebsdSource, netbsdSource, openbsdSource, shellCmds } from '../systems/sources.js'
import { print, runAsGiven, runTool } from '../wrapper/code.js'
import { decline, Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { note } from '../wrapper/record.js'
import { wordingQuirk } from './shared/error-words.js'

export const env: ToolModel = {
  grammars: {
    macos: {
      short: '0C:iP:S:u:v',
      since: { u: '10.11', S: '10.11', P: '10.11', 0: '12.3', v: '10.11', C: '15.4' },
      source: shellCmds('env'),
    },
    freebsd: { short: '0C:iL:P:S:U:u:v', source: freebsdSource('env') },
    openbsd: { short: 'iu:', source: openbsdSource('env', '2024') },
    netbsd: { short: '0C:iu:', source: netbsdSource('env') },
    solaris: { short: 'i', source: 'OpenSolaris cmd/env/env.c' },
    posix: { short: 'i', source: 'POSIX env' },
  },
  runsCommand: true,
  // A #! line reaches env by its path, and must not pay for a wrapper.
  place: 'shim folder',
  quirks: [wordingQuirk],
  effects: { alike: '0 C S i u', translated: 'P' },
  respell: { P: [] },
  translate,
}

const misuseStatus = 125

function translate(call: Call): string {
  const searchPath = call.value('P')
  // A lone dash is -i.
  const at = call.operands.findIndex((word, index) => !word.includes('=') && !(index === 0 && word === '-'))
  const command = call.has('S') ? undefined : call.operands[at]
  if (searchPath !== undefined && call.has('S')) decline('env -P with -S')
  if (command === undefined) {
    const wantsCommand = searchPath !== undefined && !(call.system === 'macos' && lt(call.release, '15.4.0'))
    if (wantsCommand) throw new Refusal('must specify command with -P', misuseStatus)
    return runAsGiven(call)
  }
  const folders = searchPath ?? findDefaultPath(call, at)
  if (folders === undefined || command.includes('/')) return checkCommand(call, command) + runAsGiven(call)
  const start = runTool(call, [...call.gnuOptions(), '--', ...call.operands.slice(0, at)])
  return `_shport_found=$(PATH=${quote(folders)} type -P -- ${quote(command)}) || { ${refuseMissing(command)}; }
${start} "$_shport_found" ${quoteCommand(call.operands.slice(at + 1))}`
}

/** With no PATH, FreeBSD's C library also looks among the packages, where Linux's does not. */
function findDefaultPath({ system, operands, has }: Call, at: number): string | undefined {
  const losesPath = (has('i') || operands[0] === '-') && !operands.slice(0, at).some(word => word.startsWith('PATH='))
  return system === 'freebsd' && losesPath ? freebsdLayout.path.join(':') : undefined
}

/** Only where env will look as the wrapper does. */
function checkCommand(call: Call, command: string): string {
  const changesSearch = (word: string): boolean => /^(?:PATH(?:=|$)|-$)/.test(word)
  const mayLookElsewhere = call.has('C', 'i', 'u') || call.operands.some(changesSearch)
  if (mayLookElsewhere || !call.mayShow(wordingQuirk.id)) return ''
  const isThere = command.includes('/') ? 'test -e' : 'type -P --'
  return `${isThere} ${quote(command)} >/dev/null || { ${note(wordingQuirk.id, call)}; ${refuseMissing(command)}; }\n`
}

function refuseMissing(command: string): string {
  return `${print(`env: ${command}: No such file or directory\n`)} >&2; exit 127`
}
