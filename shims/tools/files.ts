// cp, mv, ln, rm and mkdir.
import type { Quirk } from '../quirk.js'
import { gnu, runThroughSed, runWith } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { statLink } from './file-status.js'
import { bsd, bsdSource } from './where.js'

const terseQuirk: Quirk = {
  id: 'verbose/names-only',
  on: bsd,
  source: bsdSource('cp, mv, ln, rm and mkdir'),
  explanation: "With -v, {system}'s cp, mv, ln, rm and mkdir print bare names, with no words or quotes.",
  portable: 'Do not read what -v prints.',
}
const stripWordsAndQuotes = "s/^[^']*'//; s/'$//; s/' ([-=]>) '/ \\1 /"

export const cp: ToolModel = {
  quirks: [
    terseQuirk,
    {
      id: 'cp/slash-copies-contents',
      on: bsd,
      source: bsdSource('cp/cp.c'),
      explanation: "{system}'s cp -R copies the contents of a source that ends in /, and not the folder.",
      portable: 'Write dir for the folder, and dir/. for its contents.',
    },
    {
      id: 'cp/r-follows-symlinks',
      on: { ...bsd, solaris: '*' },
      source: bsdSource('cp/cp.c'),
      explanation: "{system}'s cp -r copies what symlinks point to.",
      portable: 'Use -RP or -RL.',
    },
  ],
  respell: { 'N': [], 'S': [], 'X': [], 'c': [], '@': [], 'sort': [] },
  hardOptions: 'v',
  shell: ['cp'],
  translate(call) {
    const copiesContents = (source: string, index: number): boolean =>
      index < call.operands.length - 1 &&
      call.has('R', 'r', 'a') &&
      source.endsWith('/') &&
      call.shows('cp/slash-copies-contents')
    return runTersely(
      call,
      call.gnuOptions(),
      call.operands.map((operand, index) => (copiesContents(operand, index) ? `${operand}.` : operand)),
    )
  },
}

export const mv: ToolModel = {
  quirks: [terseQuirk],
  respell: { h: [] },
  hardOptions: 'v',
  translate(call) {
    const replacesLink =
      call.has('h') && call.operands.length === 2 && statLink(call.operands[1] ?? '')?.isSymbolicLink()
    return runTersely(call, [...call.gnuOptions(), ...(replacesLink ? ['-T'] : [])])
  },
}

export const ln: ToolModel = {
  quirks: [terseQuirk],
  respell: { h: ['-n'], w: [], F: [] },
  hardOptions: 'v',
  translate(call) {
    const target = call.operands[1] ?? ''
    const replacesFolder = call.has('F') && call.has('s') && call.operands.length === 2
    if (!replacesFolder) return runTersely(call, call.gnuOptions())
    const isFolder = statLink(target)?.isDirectory()
    return `${isFolder ? `${gnu(call, 'rmdir', '--', target)} || exit\n` : ''}${runTersely(call, [...call.gnuOptions(), '-f'])}`
  },
}

const plainButForVerbose: ToolModel = {
  quirks: [terseQuirk],
  hardOptions: 'v',
  translate: call => runTersely(call, call.gnuOptions()),
}

export const rm: ToolModel = { ...plainButForVerbose, respell: { P: [], W: [], x: ['--one-file-system'] } }
export const mkdir = plainButForVerbose

function runTersely(call: Call, options: string[], operands = call.operands): string {
  return call.has('v') && call.shows(terseQuirk.id)
    ? runThroughSed(call, stripWordsAndQuotes, options, operands)
    : runWith(options, operands)
}
