// BSD's gzip, which is also gunzip, gzcat and zcat.
import type { SystemName } from '../../quirk.js'
import { bsdSource, fileCmds, freebsdSource, netbsdSource } from '../../systems/sources.js'
import { bsd } from '../../where.js'
import { print, runThroughSed, runTool } from '../../wrapper/code.js'
import type { Grammar } from '../../wrapper/grammar.js'
import type { Call, Context, ToolModel } from '../../wrapper/model.js'
import { handleOperand, isDecompressing, spellOptions } from './operand.js'

const netbsd = netbsdSource('gzip/gzip.c')
const source = `${bsdSource('gzip/gzip.c')}; ${netbsd}`

const options: Omit<Grammar, 'source'> = {
  short: '123456789acdfhklLNnqrS:tVv',
  long:
    'ascii/a best/9 decompress/d fast/1 force/f help/h keep/k license/L list/l name/N no-name/n quiet/q recursive/r ' +
    'stdout/c suffix=/S test/t to-stdout/c uncompress/d verbose/v version/V',
  permutes: true,
  // After an unknown option it prints its usage and succeeds, having done nothing.
  usageStatus: 0,
}

export const gzip: ToolModel = {
  grammars: {
    macos: { ...options, source: fileCmds('gzip') },
    freebsd: { ...options, source: freebsdSource('gzip') },
    netbsd: {
      ...options,
      short: options.short.replace(/[aL]/g, ''),
      long: options.long?.replace(/\w+\/[aL] /g, ''),
      source: netbsd,
    },
  },
  effects: { alike: '1 2 3 4 5 6 7 8 9 a c f k N n q r S v', translated: 'd h l L t V' },
  insteadOf: { '--rsyncable': 'Leave it out. Given it, this gzip writes nothing, and exits 0.' },
  quirks: [
    {
      id: 'gzip/warns-with-1',
      on: { ...bsd, netbsd: '*' },
      source,
      explanation:
        "When it skips a file, {system}'s gzip has its own words and exits 1, where GNU's often exits 2 or 0.",
      portable: 'Test only whether it failed, or add -f.',
    },
    {
      id: 'gzip/only-regular-files',
      on: { ...bsd, netbsd: '*' },
      source,
      explanation: "{system}'s gzip reads no pipe or device that is named as an operand.",
      portable: 'Redirect its standard input.',
    },
    {
      id: 'gzip/needs-four-bytes',
      on: { ...bsd, netbsd: '*' },
      source,
      explanation: "{system}'s gzip -dcf passes on nothing of an input that is shorter than four bytes.",
      portable: 'Use cat for what is not compressed.',
    },
    {
      id: 'zcat/wants-dot-Z',
      on: { macos: '*' },
      isCertain: true,
      source: 'Apple file_cmds-457, gzip/gzip.c',
      explanation: "{system}'s zcat adds .Z to a name that lacks it, so it can't find a .gz file.",
      portable: 'Use gzip -dc, or redirect its standard input.',
    },
  ],
  program: 'gzip',
  uses: ['bzip2', 'lzip', 'xz', 'zstd'],
  prepare: addVariable,
  translate,
  inspect,
}

export const gunzip: ToolModel = { ...gzip, programOptions: ['-d'] }
export const zcat: ToolModel = { ...gzip, programOptions: ['-dc'] }

const versions: Partial<Record<SystemName, string>> = {
  macos: 'Apple gzip 475',
  freebsd: 'FreeBSD gzip 20190107',
  netbsd: 'NetBSD gzip 20240203',
}

function addVariable(args: string[], { caller }: Context): string[] {
  return [...(caller.variable('GZIP')?.match(/[^ \t]+/g) ?? []), ...args]
}

function translate(call: Call): string {
  const version = versions[call.system]
  const usage = `usage: ${call.tool} [-123456789acdfhklLNnqrtVv] [-S .suffix] [<file> [<file> ...]]\n`
  if (call.has('V', 'L', 'h')) return `${print(`${version}\n${call.has('h') ? usage : ''}`)} >&2`
  return `unset GZIP\n${work(call)}`
}

function work(call: Call): string {
  const words = [...spellOptions(call), '--', ...call.operands]
  if (call.has('l')) return runThroughSed(call, 's/^ {7}( *[^ ]+) {7}/\\1/', words)
  if (call.operands.length === 0 && !isDecompressing(call)) return runTool(call, words)
  const steps = (call.operands.length > 0 ? call.operands : ['-']).map(operand => handleOperand(operand, call))
  return ['_shport_status=0', ...steps, 'exit "$_shport_status"'].join('\n')
}

function inspect({ tool, operands, has, shows }: Call): void {
  if (tool === 'zcat' && !has('f') && operands.some(word => /\.t?gz$/.test(word))) shows('zcat/wants-dot-Z')
}
