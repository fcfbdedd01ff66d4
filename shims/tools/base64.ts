import { quote } from '../../base/shell-quote.js'
import type { Quirk } from '../quirk.js'
import { bsdSource, freebsdSource, netbsdSource } from '../systems/sources.js'
import { bsd } from '../where.js'
import { callTool, print, runTool } from '../wrapper/code.js'
import { Refusal, refuseIf, type Call, type ToolModel } from '../wrapper/model.js'
import { runBsdText } from './shared/bsd-text.js'
import { dashQuirk, takeDashAsFile } from './shared/dash-operand.js'
import { wordingQuirk } from './shared/error-words.js'
import { withPlainNames } from './shared/plain-names.js'

const source = bsdSource('bintrans/bintrans.c')
// Scripts read these to learn which options there are.
const appleUsage = 'Usage:\tbase64 [-Ddh] [-b num] [-i in_file] [-o out_file]\n  -D, -d, --decode\n  -b, --break\n'
const freebsdUsage = 'usage: base64 [-w col | --wrap=col] [-d | --decode] [FILE]\n'

export const unpaddedQuirk: Quirk = {
  id: 'base64/drops-an-unpadded-end',
  on: bsd,
  source: bsdSource('bintrans/uudecode.c'),
  explanation: "{system}'s base64 -d drops a last group that lacks its = signs, and succeeds.",
  portable: 'Pad the text with = to a multiple of four characters.',
}

export const base64: ToolModel = {
  grammars: {
    macos: {
      short: 'b:Ddhi:o:w:',
      long: 'decode/d break=/b breaks=/b input=/i output=/o wrap=/w help version',
      permutes: true,
      since: { w: '15', wrap: '15' },
      usageStatus: 64,
      source: 'Apple text_cmds-165 to 199, bintrans',
    },
    freebsd: {
      short: 'diw:',
      long: 'decode/d ignore-garbage/i wrap=/w help version',
      source: freebsdSource('bintrans'),
    },
    netbsd: { short: 'b:Ddiw:', source: netbsdSource('base64') },
  },
  quirks: [
    {
      id: 'base64/does-not-wrap',
      on: { macos: '*' },
      source,
      explanation: "{system}'s base64 prints one long line, where GNU's wraps at 76.",
      portable: "Join the lines with tr -d '\\n'.",
    },
    {
      id: 'base64/takes-no-operand',
      on: { macos: '>=14' },
      isCertain: true,
      source,
      explanation: "{system}'s base64 takes a file only with -i.",
      portable: 'Redirect its standard input.',
    },
    {
      id: 'base64/always-ends-the-line',
      on: bsd,
      source,
      explanation: "With -w 0, {system}'s base64 still ends its output with a newline.",
      portable: "Use tr -d '\\n'.",
    },
    unpaddedQuirk,
    dashQuirk,
    wordingQuirk,
  ],
  // FreeBSD's and NetBSD's take -i only for the sake of scripts that were written for GNU's.
  effects: { translated: 'D b d h i o w help version', inert: 'freebsd:i netbsd:i' },
  translate: call => (call.system === 'netbsd' ? translateForNetbsd(call) : translate(call)),
}

export function readWidth(text: string): number {
  if (!/^\d*$/.test(text)) throw new Refusal('Invalid argument', 2)
  return Number(text)
}

function translate(call: Call): string {
  const isApple = call.system === 'macos'
  if (call.has('version')) return `${print('FreeBSD base64\n')} >&2`
  if (call.has('help', 'h')) return isApple ? print(appleUsage) : `${print(freebsdUsage)} >&2`
  const [operand] = call.operands
  if (operand !== undefined) refuseIf(call, 'base64/takes-no-operand', `invalid argument ${operand}`, 64)
  const files = isApple ? [call.value('i') ?? operand ?? '-'] : takeDashAsFile(call.operands.slice(0, 1), call)
  const output = call.value('o') === '-' ? undefined : call.value('o')
  if (call.has('d', 'D'))
    return runBsdText(call, 'uudecode', { raw: 'base64', output, isApple }, files, [unpaddedQuirk])
  const redirect = output === undefined ? '' : `exec >${quote(output)}\n`
  return withPlainNames(call, redirect + encode(call, files), files)
}

/** It is much like GNU's, but takes several files. */
function translateForNetbsd(call: Call): string {
  const width = call.options.findLast(({ name }) => name === 'b' || name === 'w')?.value ?? '76'
  const options = call.has('d', 'D') ? ['-d'] : ['-w', width]
  const files = call.operands.length > 0 ? call.operands : ['-']
  return files.map(file => callTool(call, [...options, '--', file])).join(' &&\n')
}

function encode(call: Call, files: readonly string[]): string {
  const given = call.options.findLast(({ name }) => name === 'b' || name === 'w')?.value
  const width = readWidth(given ?? (call.shows('base64/does-not-wrap') ? '0' : '76'))
  const words = ['-w', String(width), '--', ...files]
  if (width > 0) return runTool(call, words)
  if (call.has('w')) call.shows('base64/always-ends-the-line')
  return `${callTool(call, words)} && echo`
}
