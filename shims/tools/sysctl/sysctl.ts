// It only reads.
import { quote } from '../../../base/shell-quote.js'
import type { SystemName } from '../../quirk.js'
import { netbsdSource, openbsdSource } from '../../systems/sources.js'
import { isKnown } from '../../unknown.js'
import { everyBsd, openAndNetBsd } from '../../where.js'
import { print } from '../../wrapper/code.js'
import { decline, Refusal, type Call, type ToolModel } from '../../wrapper/model.js'
import { noProgram } from '../shared/commands.js'
import { isForeign, spellValue } from './values.js'

const appleSource = 'Apple system_cmds-1026, sysctl'

export const sysctl: ToolModel = {
  grammars: {
    macos: { short: 'AabB:def:FhilNnoqtwWxX', source: appleSource },
    freebsd: { short: 'AabB:def:FhiJlNnoqTtVwWxX', source: "FreeBSD's sbin/sysctl" },
    openbsd: { short: 'Aaf:nqw', source: openbsdSource('sysctl', '2025') },
    netbsd: { short: 'Aabdef:Mnqrwx', source: netbsdSource('sysctl') },
  },
  // -w is only for old scripts' sake, and -o and -B concern values that have no text. OpenBSD's -q is for setting.
  effects: { translated: 'a e i N n q', inert: 'B o w openbsd:q' },
  quirks: [
    {
      id: 'sysctl/unknown-name',
      on: everyBsd,
      source: `${appleSource}/sysctl.8; OpenBSD's of 2025 and NetBSD 10.1's`,
      explanation: "{system}'s sysctl lacks this name, which is another system's.",
      portable: 'Choose the name by uname. For the number of processors, use getconf _NPROCESSORS_ONLN.',
    },
    {
      id: 'sysctl/never-fails',
      on: { openbsd: '*' },
      source: openbsdSource('sysctl', '2025'),
      explanation: "{system}'s sysctl succeeds for a name that it lacks, so what follows || is not tried.",
      portable: 'Test that it printed a value.',
    },
  ],
  program: noProgram,
  translate,
}

const separators: Partial<Record<SystemName, string>> = { openbsd: '=', netbsd: ' = ' }

/** On macOS and FreeBSD, the status is the number of names that failed. */
function translate(call: Call): string {
  const { has, operands } = call
  if (has('a') && operands.length === 0) decline('sysctl -a')
  if (call.system === 'openbsd' && operands.length === 0) decline('sysctl with no name')
  if (operands.length === 0 || (has('N') && has('n'))) throw new Refusal('usage: sysctl [-eiNnq] name ...')
  const steps = operands.filter(isKnown).map(operand => printName(operand, call))
  return ['_shport_status=0', ...steps, 'exit $_shport_status'].join('\n')
}

function printName(operand: string, call: Call): string {
  const name = operand.replace(/[=:].*/s, '')
  if (name !== operand && !isForeign(name, call)) decline('setting a value with sysctl')
  const value = spellValue(name, call)
  if (value === undefined) return complain(name, call)
  if (call.has('N')) return print(`${name}\n`)
  const label = call.has('n') ? '' : name + (call.has('e') ? '=' : (separators[call.system] ?? ': '))
  return `printf '%s%s\\n' ${quote(label)} ${value}`
}

function complain(name: string, call: Call): string {
  if (call.has('i')) return ':'
  call.shows('sysctl/unknown-name')
  if (call.system in openAndNetBsd) {
    const warning = call.has('q') && call.system === 'netbsd' ? ':' : print(`sysctl: the name ${name} is invalid\n`)
    return `${warning} >&2${call.shows('sysctl/never-fails') ? '' : '; _shport_status=1'}`
  }
  const message = call.has('q') ? ':' : print(`sysctl: unknown oid '${name}'\n`)
  return `${message} >&2; _shport_status=$((_shport_status + 1))`
}
