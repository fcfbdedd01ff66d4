// md5, sha256 and their kin.
import type { DigestSettings } from '../../polyfills/bsd-text/digests.js'
import type { Quirk } from '../../quirk.js'
import { freebsdSource, textCmds } from '../../systems/sources.js'
import { callTool, runTool } from '../../wrapper/code.js'
import type { Grammar } from '../../wrapper/grammar.js'
import type { Call, ToolModel } from '../../wrapper/model.js'
import { runBsdText } from '../shared/bsd-text.js'
import { isPlainName } from '../shared/plain-names.js'
import { chooseProgram, describeDigest, namesQuirk, type Algorithm } from './algorithms.js'

const labelQuirk: Quirk = {
  id: 'md5/s-prints-a-label',
  on: { macos: '<15' },
  source: 'Apple text_cmds-88 and 199, md5/md5.c',
  explanation: "{system}'s md5 -s prints the string before its digest, where later releases print the digest alone.",
  portable: 'Add -q.',
}

const syntax = {
  short: 'bc:pqrs:tx',
  long: 'check=/c passthrough/p quiet/q reverse/r string=/s time-trial/t self-test/x',
  permutes: true,
}
const macos: readonly Grammar[] = [
  { releases: '>=15', ...syntax, source: textCmds('md5') },
  { short: 'pqrs:tx', source: 'Apple text_cmds-88 to 165, md5' },
]

export function modelMd5(algorithm: Algorithm): ToolModel {
  return {
    grammars: { ...(algorithm.isCommon && { macos }), freebsd: { ...syntax, source: freebsdSource('md5') } },
    // -b is there only for the sake of md5sum.
    effects: { translated: 'c p q r s', inert: 'b' },
    quirks: [labelQuirk, namesQuirk],
    ...chooseProgram(algorithm),
    translate: call => translate(call, algorithm),
  }
}

function translate(call: Call, algorithm: Algorithm): string {
  const work = call.holds(labelQuirk.id) ? planOldWork(call) : planWork(call)
  const { files, style } = work
  if (algorithm.isCommon && !call.has('c', 'p', 's') && files.every(isPlainName)) {
    if (style === 'tagged') return runTool(call, ['--tag', '--', ...files])
    if (style === 'bare' && files.length <= 1) {
      return `_shport_text=$(${callTool(call, ['--', ...files])}) && printf '%s\\n' "\${_shport_text%% *}"`
    }
  }
  const settings = { copiesInput: call.has('p'), expected: call.value('c'), isQuiet: call.has('q') }
  return runBsdText(call, 'digest', { ...describeDigest(algorithm, call), ...work, ...settings }, files, [namesQuirk])
}

type Work = Pick<DigestSettings, 'style' | 'strings' | 'readsInput'> & { files: readonly string[] }

/** The last string stands in for all files, and so does standard input under -p. */
function planWork(call: Call): Work {
  const text = call.value('s')
  if (text !== undefined) return { style: 'bare', strings: [text], readsInput: false, files: [] }
  const files = call.has('p') ? [] : call.operands
  // With no file, -c compares nothing.
  return {
    style: chooseStyle(call, files.length > 0),
    strings: [],
    readsInput: files.length > 0 || !call.has('c'),
    files,
  }
}

/** Each string is digested, and then each file. */
function planOldWork(call: Call): Work {
  const strings = call.options.flatMap(({ name, value = '' }) => (name === 's' ? [value] : []))
  const files = call.operands.map(file => (file === '-' ? './-' : file))
  if (strings.length > 0 && !call.has('q')) call.shows(labelQuirk.id)
  const style = chooseStyle(call, strings.length + files.length > 0)
  return { style, strings, readsInput: strings.length === 0 || files.length > 0, files }
}

function chooseStyle(call: Call, hasNames: boolean): Work['style'] {
  if (call.has('q') || !hasNames) return 'bare'
  return call.has('r') ? 'reversed' : 'tagged'
}
