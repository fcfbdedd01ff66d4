import { bsdSource, fileCmds, freebsdSource } from '../systems/sources.js'
import { everywhere } from '../where.js'
import { callTool, runAsGiven } from '../wrapper/code.js'
import { Refusal, refuseIf, type Call, type ToolModel } from '../wrapper/model.js'

export const touch: ToolModel = {
  grammars: {
    macos: { short: 'A:acd:fhmr:t:', since: { d: '12' }, source: fileCmds('touch') },
    freebsd: { short: 'A:acd:fhmr:t:', source: freebsdSource('touch') },
    // The source has no -d. It is let through because late updates of Solaris 10 may have it.
    solaris: { short: 'acd:fmr:t:', usageStatus: 2, source: 'OpenSolaris cmd/touch/touch.c' },
    posix: { short: 'acd:mr:t:', source: 'POSIX touch' },
  },
  quirks: [
    {
      id: 'touch/d-takes-only-iso',
      on: everywhere,
      isCertain: true,
      source: `${bsdSource('touch/touch.c')}; POSIX.1-2017, touch`,
      explanation: "{system}'s touch -d takes only YYYY-MM-DDThh:mm:ss, with a Z or without.",
      portable: 'Use that form, or -t YYYYMMDDhhmm.',
    },
  ],
  translate,
}

const isoTime = /^\d{4}-\d\d?-\d\d?[T ]\d\d?:\d\d?:\d\d?(?:[.,]\d+)?Z?$/

function translate(call: Call): string {
  const [time, shift] = [call.value('d'), call.value('A')]
  if (time !== undefined && !isoTime.test(time)) {
    const message = 'out of range or illegal time specification: YYYY-MM-DDThh:mm:SS[.frac][tz]'
    refuseIf(call, 'touch/d-takes-only-iso', message)
  }
  return shift === undefined ? runAsGiven(call) : shiftTimes(call, shift)
}

function shiftTimes(call: Call, shift: string): string {
  const [, sign, digits] = /^(-?)((?:\d\d){1,3})$/.exec(shift) ?? []
  if (!digits) throw new Refusal('Invalid offset spec, must be [-][[HH]MM]SS')
  const seconds = (digits.match(/../g) ?? []).reduce((sum, pair) => sum * 60 + Number(pair), 0)
  const options = ['-c', ...call.gnuOptions('A', 'd', 'r', 't'), '-d', `${sign || '+'}${seconds} seconds`]
  const steps = call.operands.map(file => callTool(call, [...options, '-r', file, '--', file]))
  if (call.has('d', 'r', 't')) steps.unshift(callTool(call, [...call.gnuOptions('A'), '--', ...call.operands]))
  return steps.join(' &&\n') || ':'
}
