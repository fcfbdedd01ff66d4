// The program, as sh and env start it. GNU's time measures, and the wrapper words the report.
import { toBytes } from '../../base/bytes.js'
import { quote, quoteCommand } from '../../base/shell-quote.js'
import { freebsdSource, shellCmds } from '../systems/sources.js'
import { gnu } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { requireCommand, requireWritable } from './shared/commands.js'

export const time: ToolModel = {
  grammars: {
    macos: { short: 'ahlo:p', since: { a: '12', h: '12', o: '12' }, source: shellCmds('time') },
    freebsd: { short: 'ahlo:p', source: freebsdSource('time') },
  },
  effects: { translated: 'a h l o p' },
  insteadOf: {
    '-f': 'Use -p, and read its three lines.',
    '-v': 'Use -l there.',
  },
  runsCommand: true,
  translate,
}

/** What -l adds, each with GNU's letter for it. */
const resources = [
  ['M', 'maximum resident set size'],
  ['X', 'average shared memory size'],
  ['D', 'average unshared data size'],
  ['p', 'average unshared stack size'],
  ['R', 'page reclaims'],
  ['F', 'page faults'],
  ['W', 'swaps'],
  ['I', 'block input operations'],
  ['O', 'block output operations'],
  ['s', 'messages sent'],
  ['r', 'messages received'],
  ['k', 'signals received'],
  ['w', 'voluntary context switches'],
  ['c', 'involuntary context switches'],
] as const

const format = ['e', 'U', 'S', ...resources.map(([letter]) => letter)].map(letter => `%${letter}`).join(' ')

/** Writes seconds as in 1h2m3.45s. */
const defineHumanTime = `_shport_human () {
	local seconds=\${1%.*} unit text=
	for unit in 86400d 3600h 60m
	do
		((seconds < \${unit%?})) || text+=$((seconds / \${unit%?}))\${unit: -1}
		((seconds %= \${unit%?}))
	done
	echo "$text$seconds.\${1#*.}s"
}`

function translate(call: Call): string {
  const [command] = call.operands
  if (command === undefined) return ':'
  const file = call.value('o')
  const start = `exec -a time ${quote(toBytes(call.programs.time ?? ''))} -f '${format}' -o "$_shport_figures"`
  // The last line of GNU's file has the figures. One before it tells of a signal or a failure.
  return `${file === undefined ? ':' : requireWritable(call, file, call.has('a'))}
${requireCommand(call, command)}
_shport_figures=$(${gnu(call, 'mktemp', '-p', toBytes(call.temporaryFolder))}) || exit 1
trap ${quote(`${gnu(call, 'rm', '-f')} "$_shport_figures"`)} EXIT
(${start} -- ${quoteCommand(call.operands)})
_shport_status=$?
while read -r _shport_line
do
	case $_shport_line in *signal*) echo 'time: command terminated abnormally' >&2 ;; esac
	set -- $_shport_line
done <"$_shport_figures"
{
${printTimes(call)}
${call.has('l') ? printResources(call) : ':'}
} ${file === undefined ? '>&2' : `>>${quote(file)}`}
exit $_shport_status`
}

function printTimes({ has }: Call): string {
  if (has('p')) return `printf 'real %s\\nuser %s\\nsys %s\\n' $1 $2 $3`
  if (!has('h')) return `printf '%12s real %12s user %12s sys\\n' $1 $2 $3`
  return `${defineHumanTime}
printf '\\t%s real\\t\\t%s user\\t\\t%s sys\\n' $(_shport_human $1; _shport_human $2; _shport_human $3)`
}

function printResources({ system }: Call): string {
  // macOS counts the memory in bytes, and the others in kilobytes.
  const [width, memoryUnit] = system === 'macos' ? [20, 1024] : [10, 1]
  const lines = resources.map(([letter, label], index) => {
    const value = `$((\${${index + 4}} * ${letter === 'M' ? memoryUnit : 1}))`
    return `printf '%${width}d  ${label}\\n' ${value}`
  })
  return lines.join('\n')
}
