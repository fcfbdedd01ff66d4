import { freebsdSource, patchCmds } from '../systems/sources.js'
import { callTool, note, runAsGiven } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'

const bsdLong =
  'algorithm=/A text/a ignore-space-change/b context[=] ifdef=/D minimal/d ed/e forward-ed/f ' +
  'show-function-line=/F speed-large-files/H ignore-blank-lines/B ignore-matching-lines=/I ignore-case/i ' +
  'paginate/l label=/L new-file/N rcs/n unidirectional-new-file/P show-c-function/p brief/q recursive/r ' +
  'report-identical-files/s starting-file=/S expand-tabs/t initial-tab/T unified[=] ignore-all-space/w width=/W ' +
  'exclude=/x exclude-from=/X side-by-side/y ignore-file-name-case help horizon-lines= no-dereference ' +
  'no-ignore-file-name-case normal strip-trailing-cr tabsize= changed-group-format= suppress-common-lines ' +
  'color[=] version'

export const diff: ToolModel = {
  grammars: {
    macos: {
      releases: '>=13',
      short: 'A:aBbC:cdD:efF:HhI:iL:lnNPpqrS:sTtU:uwW:X:x:y',
      long: bsdLong,
      permutes: true,
      takesNumber: true,
      usageStatus: 2,
      source: patchCmds('diff'),
    },
    freebsd: {
      short: 'A:aBbC:cdD:efF:HhI:iL:lnNPpqrS:sTtU:uwW:X:x:y',
      long: bsdLong,
      permutes: true,
      takesNumber: true,
      usageStatus: 2,
      source: freebsdSource('diff'),
    },
    solaris: { short: 'C:D:S:U:bcefhilnrstuw', usageStatus: 2, source: 'OpenSolaris cmd/diff/diff.c' },
    posix: { short: 'C:U:bcefru', usageStatus: 2, source: 'POSIX diff' },
  },
  quirks: [
    {
      id: 'diff/says-no-differences',
      on: { solaris: '*' },
      source: 'OpenSolaris cmd/diff/diff.c',
      explanation: "With -u or -c, {system}'s diff prints a line when the files are the same.",
      portable: 'Test its exit status, and not its output.',
    },
  ],
  respell: { A: [], h: [] },
  translate,
}

function translate(call: Call): string {
  const id = 'diff/says-no-differences'
  if (call.has('r') || !call.has('u', 'c', 'U', 'C') || !call.mayShow(id)) return runAsGiven(call)
  return `${callTool(call)} || exit\n${note(id, call)}\necho 'No differences encountered'`
}
