// md5, sha256 and their kin.
import type { Quirk } from '../../quirk.js'
import { freebsdSource, textCmds } from '../../systems/sources.js'
import { openAndNetBsd } from '../../where.js'
import type { Grammar } from '../../wrapper/grammar.js'
import type { Call, ToolModel } from '../../wrapper/model.js'
import { chooseProgram, namesQuirk, type Algorithm } from './algorithms.js'
import { md5Effects, md5Grammars, translateAsCksum } from './by-cksum.js'
import { printDigests, type Work } from './print.js'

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

const namesOfCksum = {
  openbsd: ['md5', 'sha1', 'sha256', 'sha512'],
  netbsd: ['md5', 'rmd160', 'sha1', 'sha256', 'sha384', 'sha512'],
}

export function modelMd5(algorithm: Algorithm): ToolModel {
  return {
    grammars: {
      ...(algorithm.isCommon && { macos }),
      freebsd: { ...syntax, source: freebsdSource('md5') },
      ...(namesOfCksum.openbsd.includes(algorithm.tool) && { openbsd: md5Grammars.openbsd }),
      ...(namesOfCksum.netbsd.includes(algorithm.tool) && { netbsd: md5Grammars.netbsd }),
    },
    // -b is there only for the sake of md5sum.
    effects: { ...md5Effects, inert: `b ${md5Effects.inert}` },
    quirks: [labelQuirk, namesQuirk],
    ...chooseProgram(algorithm),
    translate: call => translate(call, algorithm),
  }
}

function translate(call: Call, algorithm: Algorithm): string {
  if (call.system in openAndNetBsd) return translateAsCksum(call, algorithm)
  const work = call.holds(labelQuirk.id) ? planOldWork(call) : planWork(call)
  return printDigests(call, algorithm, work)
}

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
