// How pgrep, pkill and killall find processes by name.
import { spawnSync } from 'node:child_process'
import { basename } from 'node:path'
import { fromBytes, toPath } from '../../../base/bytes.js'
import type { Quirk } from '../../quirk.js'
import { bsd } from '../../where.js'
import { Refusal, type Context } from '../../wrapper/model.js'
import type { Process } from './table.js'

export const scriptNameQuirk: Quirk = {
  id: 'process/named-for-interpreter',
  on: bsd,
  source: "Apple adv_cmds-237, pkill/pkill.c; FreeBSD's sys/kern/kern_exec.c",
  explanation: "On {system} a script's process has the name of its interpreter, and on Linux that of the script.",
  portable: 'Match the whole command line with pgrep -f, or keep the process id.',
}

const longestFreebsdName = 19

/** macOS goes by the name that the process was started by, and FreeBSD by its program's. */
export function nameProcess({ words, name }: Process, { system }: Context): string {
  return system === 'macos' ? basename(words[0] || name) : name.slice(0, longestFreebsdName)
}

/** The processes whose names fit. `findFitting` gives the indexes of the texts that do. */
export function matchNames(
  processes: readonly Process[],
  findFitting: (texts: string[]) => Set<number>,
  context: Context,
): Process[] {
  const names = processes.map(process => nameProcess(process, context))
  const fitting = findFitting([...names, ...processes.map(nameOnLinux)])
  const isMissed = (index: number): boolean => !fitting.has(index) && fitting.has(names.length + index)
  if (processes.some((_, index) => isMissed(index))) context.shows(scriptNameQuirk.id)
  return processes.filter((_, index) => fitting.has(index))
}

/** Where sh is a wrapper, the shell that it starts has lost the script's name. */
function nameOnLinux({ linuxName, words: [, script = ''] }: Process): string {
  return /^(?:ba|a)?sh$/.test(linuxName) && script.includes('/') ? basename(script) : linuxName
}

/** The indexes of the texts that match any of the extended expressions, by the host's grep with these options. */
export function matchPatterns(texts: string[], patterns: string[], options: string[], context: Context): Set<number> {
  const args = ['-Eanz', ...options, ...patterns.flatMap(pattern => ['-e', fromBytes(pattern)])]
  const { status, stdout } = spawnSync(context.programs.grep ?? 'grep', args, {
    input: toPath(texts.map(text => `${text}\0`).join('')),
    encoding: 'latin1',
    env: {},
    maxBuffer: Infinity,
  })
  if (status !== 0 && status !== 1) throw new Refusal(`Cannot compile regular expression \`${patterns[0]}'`, 2)
  return new Set(stdout.split('\0').map(line => parseInt(line) - 1))
}
