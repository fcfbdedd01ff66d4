// cksum and sum.
import type { SumSettings } from '../polyfills/bsd-text/sums.js'
import { bsdSource, fileCmds, freebsdSource } from '../systems/sources.js'
import { isKnown } from '../unknown.js'
import { bsd } from '../where.js'
import { runThroughSed, runWith } from '../wrapper/code.js'
import { decline, Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { findAlgorithm, gnuPrograms } from './digests/algorithms.js'
import { md5Effects, md5Grammars, translateAsCksum } from './digests/by-cksum.js'
import { runBsdText } from './shared/bsd-text.js'
import { dashQuirk, takeDashAsFile } from './shared/dash-operand.js'

const bsdSum: SumSettings = { algorithm: 'bsd', blockSize: 1024 }
const systemVSum: SumSettings = { algorithm: 'sysv', blockSize: 512 }
const sumsByNumber = new Map<string, SumSettings>([
  ['1', bsdSum],
  ['2', systemVSum],
  ['3', { algorithm: 'crc32', blockSize: 1 }],
])

export const cksum: ToolModel = {
  grammars: {
    macos: { short: 'o:', source: fileCmds('cksum') },
    freebsd: { short: 'o:', source: freebsdSource('cksum') },
    openbsd: { ...md5Grammars.openbsd, short: `a:${md5Grammars.openbsd.short}` },
    netbsd: { ...md5Grammars.netbsd, short: `a:o:${md5Grammars.netbsd.short}` },
    solaris: { short: '', usageStatus: 2, source: 'OpenSolaris cmd/cksum/cksum.c' },
    posix: { short: '', source: 'POSIX cksum' },
  },
  effects: { ...md5Effects, translated: `a o ${md5Effects.translated}` },
  uses: gnuPrograms,
  quirks: [
    {
      id: 'cksum/separates-with-tabs',
      on: { solaris: '*' },
      source: 'OpenSolaris cmd/cksum/cksum.c',
      explanation: "{system}'s cksum puts tabs between its fields.",
      portable: 'Take the fields with awk or read.',
    },
    dashQuirk,
  ],
  translate: translateCksum,
}

export const sum: ToolModel = {
  grammars: { solaris: { short: 'r', usageStatus: 2, source: 'OpenSolaris cmd/sum/sum.c' } },
  readsOwnArguments: ['macos', 'freebsd'],
  effects: { translated: 'r' },
  quirks: [
    {
      id: 'sum/takes-no-options',
      on: bsd,
      isCertain: true,
      source: bsdSource('cksum/cksum.c'),
      explanation: "{system}'s sum takes -r and -s for the names of files.",
      portable: 'Use cksum.',
    },
    {
      id: 'sum/other-output',
      on: { ...bsd, solaris: '*' },
      source: `${bsdSource('cksum/print.c')}; OpenSolaris cmd/sum/sum.c`,
      explanation: "{system}'s sum does not pad its numbers as GNU's does, and on Solaris has another algorithm.",
      portable: 'Use cksum.',
    },
    dashQuirk,
  ],
  translate: translateSum,
}

function translateCksum(call: Call): string {
  const name = call.value('a')
  if (name !== undefined) return translateAsCksum(call, findAlgorithm(name) ?? decline(`cksum -a ${name}`))
  const forDigests = call.options.find(option => 'cpqrs'.includes(option.name))
  if (forDigests) decline(`cksum -${forDigests.name} without -a`)
  const files = call.system === 'openbsd' ? call.operands : takeDashAsFile(call.operands, call)
  if (call.shows('cksum/separates-with-tabs')) return runThroughSed(call, 's/ /\\t/;s/ /\\t/')
  if (!call.has('o')) return runWith(call, [], files)
  const settings = sumsByNumber.get(call.value('o') ?? '')
  if (!settings) throw new Refusal('illegal argument to -o option')
  return runBsdText(call, 'sum', settings, files)
}

function translateSum(call: Call): string {
  const hasOption = call.system in bsd && call.args.some(word => isKnown(word) && /^-./.test(word))
  call.shows(hasOption ? 'sum/takes-no-options' : 'sum/other-output')
  const onSolaris = call.has('r') ? { ...bsdSum, blockSize: 512, isPadded: true } : systemVSum
  return runBsdText(call, 'sum', call.system === 'solaris' ? onSolaris : bsdSum, takeDashAsFile(call.operands, call))
}
