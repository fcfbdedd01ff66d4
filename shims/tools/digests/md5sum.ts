// md5sum, sha256sum and their kin.
import type { DigestSettings } from '../../polyfills/bsd-text/digests.js'
import type { Quirk } from '../../quirk.js'
import { bsdSource, freebsdSource } from '../../systems/sources.js'
import { bsd } from '../../where.js'
import { print, runWith } from '../../wrapper/code.js'
import { Refusal, refuseIf, type Call, type ToolModel } from '../../wrapper/model.js'
import { runBsdText } from '../shared/bsd-text.js'
import { isPlainName } from '../shared/plain-names.js'
import { chooseProgram, describeDigest, namesQuirk, type Algorithm } from './algorithms.js'

const source = bsdSource('md5/md5.c')
const appleSource = 'Apple text_cmds-190 to 199, md5'
const syntax = {
  short: 'bctwz',
  long: 'binary/b check/c help ignore-missing quiet status strict tag text/t version warn/w zero/z',
  permutes: true,
}

const listQuirk: Quirk = {
  id: 'md5/c-needs-an-operand',
  on: bsd,
  isCertain: true,
  source,
  explanation: "With -c, {system}'s md5sum and its kin read standard input only when they are given -.",
  portable: 'End the call with -.',
}

const checkingQuirks: readonly Quirk[] = [
  {
    id: 'md5/c-passes-an-empty-list',
    on: bsd,
    source,
    explanation: "With -c, {system}'s md5sum and its kin succeed when no line of the list is well formed.",
    portable: 'Add --strict, and check that the list is not empty.',
  },
  {
    id: 'md5/c-lists-no-standard-input',
    on: { macos: '*' },
    source: appleSource,
    explanation: "With -c, {system}'s md5sum and its kin take a listed - for the name of a file.",
    portable: 'Compare the digests yourself.',
  },
  namesQuirk,
]

export function modelMd5sum(algorithm: Algorithm): ToolModel {
  return {
    grammars: {
      ...(algorithm.isCommon && { macos: { releases: '>=15', ...syntax, source: appleSource } }),
      freebsd: { ...syntax, source: freebsdSource('md5') },
    },
    effects: { translated: 'b c t w z help ignore-missing quiet status strict tag version' },
    quirks: [listQuirk, ...checkingQuirks],
    ...chooseProgram(algorithm),
    translate: call => translate(call, algorithm),
  }
}

function translate(call: Call, algorithm: Algorithm): string {
  const { tool, operands } = call
  const usage = `usage: ${tool} [-bctwz] [files ...]`
  if (call.has('help')) throw new Refusal(usage)
  if (call.has('version')) return print(`${tool} ${call.system === 'macos' ? '(Darwin) 1.0' : '(FreeBSD) 15.1'}\n`)
  const digest = describeDigest(algorithm, call)
  if (call.has('c')) {
    if (operands.length === 0) refuseIf(call, listQuirk.id, usage)
    const reports = call.has('quiet') ? 'failures' : 'all'
    const settings = {
      reports: call.has('status') ? 'nothing' : reports,
      warnsOfBadLines: call.has('w'),
      failsOnBadLines: call.has('strict'),
      ignoresMissing: call.has('ignore-missing'),
    } as const
    return runBsdText(call, 'checkDigests', { ...digest, ...settings }, operands, checkingQuirks)
  }
  const style = chooseStyle(call)
  if (algorithm.isCommon && style !== 'bare' && operands.every(isPlainName)) {
    return runWith(call, [style === 'tagged' ? '--tag' : `--${style}`, ...(call.has('z') ? ['-z'] : [])], operands)
  }
  const settings = { style, strings: [], readsInput: true, copiesInput: false, isQuiet: false }
  return runBsdText(call, 'digest', { ...digest, ...settings }, operands, [namesQuirk])
}

function chooseStyle({ options }: Call): DigestSettings['style'] {
  const findLast = (...names: string[]): string | undefined =>
    options.findLast(({ name }) => names.includes(name))?.name
  const layout = findLast('quiet', 'tag')
  if (layout) return layout === 'tag' ? 'tagged' : 'bare'
  return findLast('b', 't') === 'b' ? 'binary' : 'text'
}
