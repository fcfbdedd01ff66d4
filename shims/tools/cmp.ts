import { bsdSource, freebsdSource, patchCmds } from '../systems/sources.js'
import { bsd } from '../where.js'
import { callTool, print, runAsGiven, runFiltered } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'

const bsdLong = 'print-bytes/b ignore-initial=/i verbose/l bytes=/n silent/s quiet/s'

export const cmp: ToolModel = {
  grammars: {
    macos: { releases: '>=13', short: 'bhi:ln:sxz', long: bsdLong, usageStatus: 2, source: patchCmds('cmp') },
    freebsd: { short: 'bhi:ln:sxz', long: bsdLong, usageStatus: 2, source: freebsdSource('cmp') },
    solaris: { short: 'ls', usageStatus: 2, source: 'OpenSolaris cmd/cmp/cmp.c' },
    posix: { short: 'ls', usageStatus: 2, source: 'POSIX cmp' },
  },
  quirks: [
    {
      id: 'cmp/pads-offsets',
      on: { ...bsd, solaris: '*' },
      source: bsdSource('cmp/regular.c'),
      explanation: "{system}'s cmp -l pads each offset to 6 columns.",
      portable: 'Read the fields with awk or read.',
    },
  ],
  respell: { h: [], z: [], x: ['-l'] },
  translate,
}

function translate(call: Call): string {
  if (call.has('z') && differInSize(call)) {
    return `${call.has('s') ? ':' : print(`${call.operands.slice(0, 2).join(' ')} differ: size\n`)}\nexit 1`
  }
  if (call.has('x')) return reprint(call, `'%08x %02x %02x\\n' $((_shport_at - 1)) "0$_shport_old" "0$_shport_new"`)
  if (call.has('l') && !call.has('b') && call.shows('cmp/pads-offsets')) {
    return reprint(call, `'%6s %3s %3s\\n' "$_shport_at" "$_shport_old" "$_shport_new"`)
  }
  return runAsGiven(call)
}

function differInSize({ operands, caller }: Call): boolean {
  const [first, second] = operands.slice(0, 2).map(path => caller.stat(path))
  return first?.isFile() === true && second?.isFile() === true && first.size !== second.size
}

/** Each line of GNU's cmp -l has an offset and two bytes. */
function reprint(call: Call, printfArguments: string): string {
  return runFiltered(
    callTool(call),
    `while read -r _shport_at _shport_old _shport_new; do printf ${printfArguments}; done`,
  )
}
