import { gnu, refuseIf, runAsGiven } from '../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { bsdSource, everywhere } from './where.js'

export const touch: ToolModel = {
  quirks: [
    {
      id: 'touch/d-takes-only-iso',
      on: everywhere,
      source: `${bsdSource('touch/touch.c')}; POSIX.1-2017, touch`,
      explanation: "{system}'s touch -d takes only YYYY-MM-DDThh:mm:ss, with a Z or without.",
      portable: 'Use that form, or -t YYYYMMDDhhmm.',
    },
  ],
  hardOptions: 'Ad',
  translate,
}

function translate(call: Call): string {
  const [time, shift] = [call.value('d'), call.value('A')]
  if (time !== undefined && !/^\d{4}-\d\d?-\d\d?[T ]\d\d?:\d\d?:\d\d?(?:[.,]\d+)?Z?$/.test(time)) {
    refuseIf(
      call,
      'touch/d-takes-only-iso',
      'out of range or illegal time specification: YYYY-MM-DDThh:mm:SS[.frac][tz]',
    )
  }
  if (shift === undefined) return runAsGiven(call)

  const [, sign, digits] = /^(-?)((?:\d\d){1,3})$/.exec(shift) ?? []
  if (!digits) throw new Refusal('Invalid offset spec, must be [-][[HH]MM]SS')
  const seconds = (digits.match(/../g) ?? []).reduce((sum, pair) => sum * 60 + Number(pair), 0)
  const steps = call.operands.map(file =>
    gnu(
      call,
      'touch',
      '-c',
      ...call.gnuOptions('A', 'd', 'r', 't'),
      '-r',
      file,
      '-d',
      `${sign || '+'}${seconds} seconds`,
      '--',
      file,
    ),
  )
  return [
    ...(call.has('d', 'r', 't') ? [gnu(call, 'touch', ...call.gnuOptions('A'), '--', ...call.operands)] : []),
    ...steps,
  ].join(' &&\n')
}
