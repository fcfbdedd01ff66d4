// Waits for processes to end. FreeBSD's is told by the kernel, and this one looks again and again.
import { gnu, print } from '../../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../../wrapper/model.js'
import { noProgram } from '../shared/commands.js'

export const pwait: ToolModel = {
  grammars: { freebsd: { short: 'opt:v', usageStatus: 64, source: "FreeBSD's bin/pwait/pwait.c" } },
  effects: { translated: 'o p t' },
  program: noProgram,
  uses: ['sleep'],
  translate,
}

const pause = 0.05
const timedOutStatus = 124
const secondsByUnit: Readonly<Partial<Record<string, number>>> = { m: 60, h: 3600 }

/** A process has ended when it is a zombie too. Its state follows the last ")". */
const listLiving = `_shport_living=
	for _shport_pid do
		{ read -r _shport_line <"/proc/$_shport_pid/stat"; } 2>/dev/null || continue
		case \${_shport_line##*) } in [!ZX]*) _shport_living="$_shport_living $_shport_pid" ;; esac
	done`

function translate(call: Call): string {
  if (call.operands.length === 0) throw new Refusal('usage: pwait [-t timeout] [-opv] pid ...', 64)
  const isId = (word: string): boolean => /^\d+$/.test(word)
  const warn = (text: string): string => `${print(`pwait: ${text}\n`)} >&2`
  const ids = [...new Set(call.operands.filter(isId).map(Number))].sort((a, b) => a - b)
  const pauses = countPauses(call.value('t'))
  return [
    ...call.operands.filter(word => !isId(word)).map(word => warn(`${word}: bad process id`)),
    ...ids.map(id => `test -d /proc/${id} || ${warn(`${id}: No such process`)}`),
    `set -- ${ids.join(' ')}
_shport_pauses=0 _shport_status=0
while ${listLiving}
	set -- $_shport_living
	test "$#" -gt ${call.has('o') ? Math.max(ids.length - 1, 0) : 0}
do
	${pauses > 0 ? `test $((_shport_pauses += 1)) -le ${pauses} || { _shport_status=${timedOutStatus}; break; }` : ''}
	${gnu(call, 'sleep', String(pause))}
done`,
    ...(call.has('p') ? ['for _shport_pid do echo "$_shport_pid"; done'] : []),
    'exit "$_shport_status"',
  ].join('\n')
}

/** With 0 there is no limit. */
function countPauses(timeout = '0'): number {
  const [, number, unit = ''] = /^(\d+\.?\d*|\.\d+)(.*)$/s.exec(timeout) ?? []
  if (number === undefined) throw new Refusal('timeout value', 65)
  if (!/^[smh]?$/.test(unit)) throw new Refusal('timeout unit', 65)
  return Math.ceil((Number(number) * (secondsByUnit[unit] ?? 1)) / pause)
}
