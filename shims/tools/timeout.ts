import { freebsdSource, netbsdSource, openbsdSource } from '../systems/sources.js'
import { isKnown } from '../unknown.js'
import { runTool } from '../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { note } from '../wrapper/record.js'
import { readSignal, requireOnHost, signalNumbersQuirk } from './shared/signals.js'

const long = 'foreground/f help/h kill-after=/k preserve-status/p signal=/s'

export const timeout: ToolModel = {
  grammars: {
    freebsd: {
      short: 'fhk:ps:v',
      long: `${long} verbose/v`,
      source: freebsdSource('timeout'),
    },
    openbsd: { short: 'fhk:ps:', long, source: openbsdSource('timeout', '2023') },
    netbsd: { short: 'fhk:ps:', long, source: netbsdSource('timeout') },
  },
  effects: { alike: 'k v', translated: 'f h p s' },
  quirks: [
    signalNumbersQuirk,
    {
      id: 'timeout/124-after-KILL',
      on: { freebsd: '*' },
      source: freebsdSource('timeout'),
      explanation: "{system}'s timeout exits with 124 even when it has sent KILL, where GNU's gives 137.",
      portable: 'Accept both statuses.',
    },
  ],
  respell: { f: ['--foreground'], p: ['--preserve-status'] },
  runsCommand: true,
  translate,
}

function translate(call: Call): string {
  if (!call.operands.every(isKnown)) return ':'
  if (call.has('h') || call.operands.length < 2) {
    throw new Refusal('Usage: timeout [-fpv] [-k time] [-s signal] <duration> <command> [arg ...]')
  }
  const signal = readSignal(call.value('s') ?? 'TERM', call)
  if (signal === undefined || signal === '0') throw new Refusal('invalid signal', 125)
  const chosen = call.has('s') ? ['-s', requireOnHost(signal)] : []
  const start = runTool(call, [...call.gnuOptions('s'), ...chosen, ...call.operands])
  const mayKill = signal === 'KILL' || call.has('k')
  return mayKill && !call.has('p') && call.mayShow('timeout/124-after-KILL') ? correctStatus(start, call) : start
}

/** The wrapper has to stay, so it passes signals on, and waits again after each. */
function correctStatus(start: string, call: Call): string {
  return `${start} <&0 &
_shport_child=$!
for _shport_signal in HUP INT QUIT TERM USR1 USR2 ALRM
do
	trap "kill -s $_shport_signal $_shport_child; _shport_status=" $_shport_signal
done
_shport_status=
while test -z "$_shport_status"
do
	_shport_status=waiting
	wait $_shport_child
	_shport_status=\${_shport_status:+$?}
done 2>/dev/null
test $_shport_status = 137 || exit $_shport_status
${note('timeout/124-after-KILL', call)}
exit 124`
}
