// hexdump, and FreeBSD's hd, which is hexdump -C.
import { freebsdSource, netbsdSource, openbsdSource, shellCmds } from '../systems/sources.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import type { Option } from '../wrapper/options.js'
import { runBsdText } from './shared/bsd-text.js'
import { dashQuirk, takeDashAsFile } from './shared/dash-operand.js'
import { readSkip } from './shared/dump.js'

const short = 'bcCde:f:n:os:vx'
const freebsd = { short, source: freebsdSource('hexdump') }

export const hexdump: ToolModel = {
  grammars: {
    macos: { short, source: shellCmds('hexdump') },
    freebsd,
    openbsd: { short, source: openbsdSource('hexdump', '2022') },
    netbsd: { short, source: netbsdSource('hexdump') },
  },
  effects: { translated: 'C b c d e f n o s v x' },
  quirks: [dashQuirk],
  worksAlone: true,
  translate,
}

export const hd: ToolModel = { ...hexdump, grammars: { freebsd }, prepare: args => ['-C', ...args] }

const withOffsets = (row: string): string[] => ['"%07.7_Ax\\n"', `"%07.7_ax " ${row} "\\n"`]

const formatsByOption: Readonly<Record<string, readonly string[]>> = {
  C: ['"%08.8_Ax\\n"', '"%08.8_ax  " 8/1 "%02x " "  " 8/1 "%02x "', '"  |" 16/1 "%_p" "|\\n"'],
  b: withOffsets('16/1 "%03o "'),
  c: withOffsets('16/1 "%3_c "'),
  d: withOffsets('8/2 "  %05u "'),
  o: withOffsets('8/2 " %06o "'),
  x: withOffsets('8/2 "   %04x "'),
}

function translate(call: Call): string {
  const formats = call.options.flatMap(option => listFormats(option, call))
  const length = call.has('n') ? parseInt(call.value('n') ?? '') || 0 : undefined
  if (length !== undefined && length < 0) throw new Refusal(`${length}: bad length value`)
  const settings = {
    formats: formats.length > 0 ? formats : withOffsets('8/2 "%04x "'),
    skip: readSkip(call.value('s')),
    length,
    isOd: false,
    squeezes: !call.has('v'),
  }
  return runBsdText(call, 'dump', settings, takeDashAsFile(call.operands, call))
}

function listFormats({ name, value = '' }: Option, { caller }: Call): readonly string[] {
  if (name !== 'f') return name === 'e' ? [value] : (formatsByOption[name] ?? [])
  const text = caller.readFile(value)?.toString('latin1')
  if (text === undefined) throw new Refusal(`${value}: No such file or directory`)
  return text.split('\n').filter(line => !/^\s*(?:#|$)/.test(line))
}
