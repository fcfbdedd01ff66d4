// macOS's counts of pages, from the host's nearest ones.
import { print } from '../wrapper/code.js'
import { decline, type Call, type ToolModel } from '../wrapper/model.js'
import { noProgram } from './shared/commands.js'
import { findLimit } from './shared/limits.js'

export const vmStat: ToolModel = {
  grammars: { macos: { short: 'c:', source: 'Apple system_cmds-1026, vm_stat' } },
  // It counts the reports, and without an interval there is one.
  effects: { inert: 'c' },
  program: noProgram,
  translate,
}

/** Each line's label, and the counters of /proc/vmstat that add up to it. */
const lines: readonly (readonly [string, ...string[]])[] = [
  ['Pages free', 'nr_free_pages'],
  ['Pages active', 'nr_active_anon', 'nr_active_file'],
  ['Pages inactive', 'nr_inactive_anon', 'nr_inactive_file'],
  ['Pages speculative'],
  ['Pages throttled'],
  ['Pages wired down', 'nr_unevictable', 'nr_slab_unreclaimable'],
  ['Pages purgeable'],
  ['"Translation faults"', 'pgfault'],
  ['Pages copy-on-write'],
  ['Pages zero filled'],
  ['Pages reactivated', 'pgactivate'],
  ['Pages purged'],
  ['File-backed pages', 'nr_file_pages'],
  ['Anonymous pages', 'nr_anon_pages'],
  ['Pages stored in compressor'],
  ['Pages occupied by compressor'],
  ['Decompressions'],
  ['Compressions'],
  ['Pageins', 'pgmajfault'],
  ['Pageouts'],
  ['Swapins', 'pswpin'],
  ['Swapouts', 'pswpout'],
]

function translate(call: Call): string {
  if (call.operands.length > 0) decline('vm_stat with an interval')
  const counts = call.caller.readFile('/proc/vmstat')?.toString('latin1') ?? decline('vm_stat')
  const readCount = (name: string): number => Number(new RegExp(`^${name} (\\d+)`, 'm').exec(counts)?.[1] ?? 0)
  const report = lines.map(([label, ...counters]) => {
    const total = counters.reduce((sum, name) => sum + readCount(name), 0)
    return `${`${label}:`.padEnd(30)} ${String(total).padStart(16)}.\n`
  })
  return print(
    `Mach Virtual Memory Statistics: (page size of ${findLimit('PAGESIZE', call)} bytes)\n${report.join('')}`,
  )
}
