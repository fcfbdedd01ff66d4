// sed -i and -I.
import type { BigIntStats } from 'node:fs'
import { isUtf8 } from '../../../base/bytes.js'
import { callTool, gnu, print, runTool, sedFilter } from '../../wrapper/code.js'
import { decline, Refusal, type Call } from '../../wrapper/model.js'
import { hasUtf8Locale } from '../shared/locale.js'
import { badBytes, guardAgainstBadBytes, reportBadBytes } from './bad-bytes.js'
import { addition, spellScript, type Command, type Script } from './command.js'
import { joinLastLine, printsAfterLine } from './last-line.js'

export interface Editing {
  script: Script
  files: readonly string[]
  suffix: string
  /** The lines of all the files are numbered as one. */
  spansFiles: boolean
}

export function editInPlace(call: Call, editing: Editing): string {
  const { files, suffix } = editing
  if (files.length === 0) throw new Refusal('-I or -i may not be used with stdin')
  // GNU's sed would put the file's name in the place of the star.
  if (suffix.includes('*')) decline("a * in the suffix of sed's backup")
  const badAt = files.findIndex(file => !lookAt(call, file)?.isFile())
  if (badAt < 0) return editFiles(call, editing)
  if (badAt < files.length - 1) call.shows('sed/i-stops-at-a-bad-file')
  const complaint = describeBadFile(call, files[badAt] ?? '')
  if (badAt === 0) throw new Refusal(complaint)
  return `(${editFiles(call, { ...editing, files: files.slice(0, badAt) })}) || exit
${print(`sed: ${complaint}\n`)} >&2
exit 1`
}

function lookAt({ holds, caller }: Call, file: string): BigIntStats | undefined {
  return holds('sed/i-refuses-symlinks') ? caller.statLink(file) : caller.stat(file)
}

function describeBadFile(call: Call, file: string): string {
  const stats = lookAt(call, file)
  if (stats?.isSymbolicLink()) call.shows('sed/i-refuses-symlinks')
  return `${file}: ${stats ? 'in-place editing only works for regular files' : 'No such file or directory'}`
}

function editFiles(call: Call, editing: Editing): string {
  const { script, files, suffix } = editing
  const mayStop = call.mayShow(badBytes) && hasUtf8Locale(call) && files.some(file => !isUtf8(read(call, file)))
  const guarded = mayStop ? guardAgainstBadBytes(script) : undefined
  // A guard's quitting would cut the file short, so it gets a trial run.
  const trial = guarded && callTool(call, ['-s', ...spellScript(guarded), '--', ...files])
  const steps = trial ? [`${trial} >/dev/null; _shport_status=$?`, reportBadBytes(call)] : []
  const words = [`-i${suffix}`, ...spellScript(script), '--', ...files]
  const edits = spellSpanningEdits(call, editing) ?? spellJoiningEdits(call, editing)
  if (call.holds('sed/adds-final-newline')) {
    const addNewlines = gnu(call, 'sed', '-i', '$a\\', '--', ...files)
    return [...steps, `${edits ?? callTool(call, words)} && ${addNewlines}`].join('\n')
  }
  return [...steps, edits ?? runTool(call, words)].join('\n')
}

/** GNU's sed can't edit files as one. So each, from the last, gets its part of what a run over them all prints. */
function spellSpanningEdits(call: Call, editing: Editing): string | undefined {
  const { script, files } = editing
  if (files.length < 2 || !script.commands.some(looksBeyondLine)) return undefined
  if (!editing.spansFiles && !call.shows('sed/i-spans-files')) return undefined
  if (script.commands.some(({ letter }) => /^[DnNq]$/.test(letter)))
    decline('sed -I with D, n, N or q over several files')
  const counts = files.map(file => read(call, file).match(/[^\n]*\n|[^\n]+/g)?.length ?? 0)
  const countBefore = (index: number): number => counts.slice(0, index).reduce((sum, count) => sum + count, 0)
  const printPart = (file: string, index: number): string => {
    const [first, next] = [countBefore(index) + 1, countBefore(index + 1) + 1]
    const commands = [addition(`${next}Q`, `${first}i\\`, script.mark), ...script.commands]
    // The later files have been edited. Any lines can stand for theirs, to keep $ from matching.
    const inputs = [...files.slice(0, index + 1), ...(countBefore(files.length) >= next ? [file] : [])]
    const run = callTool(call, [...spellScript({ ...script, commands }), '--', ...inputs])
    return `${run} | ${sedFilter(call, `0,/^${script.mark}$/d`)}`
  }
  return replaceContents(call, editing, printPart)
}

function looksBeyondLine({ letter, addresses }: Command): boolean {
  return /^[DgGnNqx=]$/.test(letter) || addresses.length > 1 || typeof addresses[0] === 'string'
}

function spellJoiningEdits(call: Call, editing: Editing): string | undefined {
  const { script, files } = editing
  const isUnfinished = (file: string): boolean => /[^\n]/.test(read(call, file).slice(-1))
  if (!printsAfterLine(script) || !files.some(isUnfinished)) return undefined
  if (!call.shows('sed/joins-unfinished-line')) return undefined
  const options = spellScript(joinLastLine(script, '/dev/null'))
  return replaceContents(call, editing, file => callTool(call, [...options, '--', file]))
}

function replaceContents(
  call: Call,
  { script, files, suffix }: Editing,
  printContents: (file: string, index: number) => string,
): string {
  const replace = (file: string, index: number): string =>
    `${printContents(file, index)} | ${callTool(call, ['-n', `-i${suffix}`, '1r /dev/stdin', '--', file])}`
  // A script that GNU's sed refuses must not empty the files.
  const checkScript = callTool(call, [...spellScript(script), '/dev/null'])
  return [checkScript, ...files.map(replace).reverse()].join(' && ')
}

function read({ caller }: Call, file: string): string {
  return caller.readFile(file)?.toString('latin1') ?? ''
}
