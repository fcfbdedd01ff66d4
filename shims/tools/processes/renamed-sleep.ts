// Tests make a process to look for with "exec -a NAME sleep". The kernel does not hand that name to a script, and
// sleep's wrapper is one. So a search that may have missed such a process can't be trusted.
import { decline, type Context } from '../../wrapper/model.js'
import { listAncestors, type Process, type ProcessTable } from './table.js'

const renaming = /\bexec +-a +(?:"[^"]*"|'[^']*'|\S+) +(?:\S*\/)?sleep\b/
const largestScript = 1_000_000

export function declineIfSleepWasRenamed(table: ProcessTable, context: Context): void {
  const isInSession = ({ session }: Process): boolean => session === table.self.session
  if (!table.all.some(process => isInSession(process) && process.words[0] === 'sleep')) return
  const texts = listAncestors(table)
    .filter(isInSession)
    .flatMap(process => readScripts(process, context))
  if (texts.some(text => renaming.test(text))) decline('the name that exec -a gives sleep')
}

/** bash holds its script on descriptor 255, and a runner such as bats has it among its arguments. */
function readScripts({ pid, words }: Process, { caller }: Context): string[] {
  const files = [`/proc/${pid}/fd/255`, ...words.slice(1)].filter(path => {
    const stats = caller.stat(path)
    return stats?.isFile() && stats.size < largestScript
  })
  return [...words, ...files.map(path => caller.readFile(path)?.toString('latin1') ?? '')]
}
