// Which files BSD's grep searches. The code here leaves them in "$@".
import { quote, quoteCommand } from '../../../base/shell-quote.js'
import { isKnown } from '../../unknown.js'
import { gnu } from '../../wrapper/code.js'
import type { Call } from '../../wrapper/model.js'
import { note } from '../../wrapper/record.js'

export interface Selection {
  code: string[]
  /** For GNU's grep. */
  options: string[]
}

const filterNames = ['include', 'exclude', 'include-dir', 'exclude-dir']
const findsLinks: Readonly<Record<string, string>> = { p: '-P', O: '-H', S: '-L' }

export function isRecursive({ options }: Call): boolean {
  const last = options.findLast(({ name }) => ['r', 'R', 'd'].includes(name))
  return last !== undefined && (last.name !== 'd' || last.value?.toLowerCase() === 'recurse')
}

/** With `oneByOne`, no folder is left for grep to walk. */
export function selectFiles(call: Call, operands: readonly string[], oneByOne: boolean): Selection {
  if (!isRecursive(call)) {
    const skipsFolders = call.value('d')?.toLowerCase() === 'skip'
    return { code: [setArguments(operands)], options: [...spellFilters(call), ...(skipsFolders ? ['-dskip'] : [])] }
  }
  const asked = call.options.findLast(({ name }) => name in findsLinks)?.name
  const follows = call.has('R') && asked !== 'S' && !call.shows('grep/R-keeps-to-the-tree')
  const links = follows ? 'S' : (asked ?? 'p')
  const roots = operands.length === 0 && call.shows('grep/r-starts-at-dot') ? ['.'] : operands
  const matchesPaths = call.options.some(({ name, value }) => filterNames.includes(name) && value?.includes('/'))
  if (oneByOne || call.has('include-dir') || (matchesPaths && call.shows('grep/filters-match-paths')))
    return { code: walk(call, roots, findsLinks[links] ?? '-P'), options: [] }
  return {
    code: [setArguments(roots), ...(links === 'p' ? skipSymlinks(call, roots) : [])],
    options: [links === 'S' ? '-R' : '-r', ...spellFilters(call)],
  }
}

/** An older grep does not search the current folder unasked. */
export function namePaths(call: Call, operands: readonly string[]): readonly string[] {
  // For lint, a variable may hold the paths.
  const lacksPaths = operands.length === 0 && call.args.every(isKnown)
  return lacksPaths && isRecursive(call) && call.shows('grep/r-reads-input') ? ['-'] : operands
}

export function setArguments(words: readonly string[]): string {
  return quoteCommand(['set', '--', ...words])
}

/** The last filter that matches decides. If none does, any --include makes BSD's grep skip the file. */
function spellFilters({ options, has }: Call): string[] {
  const filters = options.filter(({ name }) => filterNames.includes(name) && name !== 'include-dir')
  return [...(has('include') ? ['--exclude=*'] : []), ...filters.map(({ name, value }) => `--${name}=${value}`)]
}

function skipSymlinks(call: Call, roots: readonly string[]): string[] {
  // Those of /dev are symlinks only on Linux.
  const candidates = roots.filter(root => !root.startsWith('/dev/'))
  if (candidates.length === 0 || !call.mayShow('grep/r-skips-named-symlinks')) return []
  return [
    `if ${candidates.map(root => `test -h ${quote(root)}`).join(' || ')}
then ${note('grep/r-skips-named-symlinks', call)}
for _shport_file; do shift; test -h "$_shport_file" || set -- "$@" "$_shport_file"; done
test $# != 0 || exit 1
fi`,
  ]
}

/** find names the files, and grep is left to complain of a root that is missing. */
function walk(call: Call, roots: readonly string[], links: string): string[] {
  const starts = (roots.length > 0 ? roots : ['.']).map(root => root.replace(/^[-!(]/, './$&'))
  const folderPasses = [
    '(',
    ...spellChoice(call, '-dir', '-name'),
    ')',
    '(',
    ...spellChoice(call, '-dir', '-path'),
    ')',
  ]
  const expression = [
    ...['-type', 'd', '!', '(', ...folderPasses, ')', '-prune', '-o'],
    ...['!', '-type', 'd', '!', '-type', 'l', '(', ...spellChoice(call, '', '-name', '-path'), ')', '-print'],
  ]
  const nameMissing = starts.map(root => `test -e ${quote(root)} || printf '%s\\n' ${quote(root)}`)
  const list = [...nameMissing, `${gnu(call, 'find', links, ...starts, ...expression)} 2>/dev/null`]
  return [`set -f; IFS='\n'`, `set -- $(${list.join('; ')})`, 'unset IFS', 'test $# != 0 || exit 1']
}

/** find's expression for what the filters of files, or of folders, let through. */
function spellChoice({ options, has }: Call, suffix: string, ...tests: readonly string[]): string[] {
  let choice = [has(`include${suffix}`) ? '-false' : '-true']
  for (const { name, value = '' } of options) {
    const matches = ['(', ...tests.flatMap(test => ['-o', test, value]).slice(1), ')']
    if (name === `include${suffix}`) choice = [...matches, '-o', '(', ...choice, ')']
    if (name === `exclude${suffix}`) choice = ['!', ...matches, '(', ...choice, ')']
  }
  return choice
}
