// ps is written here in full, since Linux's reads most options otherwise and has other columns.
import { everyBsd, openAndNetBsd } from '../../where.js'
import { print } from '../../wrapper/code.js'
import type { Call, ToolModel } from '../../wrapper/model.js'
import { Accounts } from './accounts.js'
import { scriptNameQuirk } from './matching.js'
import { writeField, type View } from './ps-fields.js'
import type { Keyword } from './ps-keywords.js'
import { psSources, readRequest } from './ps-request.js'
import { selectProcesses } from './ps-selection.js'

const allSources = Object.values(psSources).join('; ')
const systems = Object.keys(psSources) as (keyof typeof psSources)[]

export const ps: ToolModel = {
  readsOwnArguments: systems,
  sourceOfSyntax: system => psSources[systems.find(name => name === system) ?? 'freebsd'],
  insteadOf: {
    '--ppid': 'Use pgrep -P.',
    '--no-headers': 'Give each column an empty header, as in -o pid=.',
    '--sort': 'Pass the output through sort.',
  },
  quirks: [
    scriptNameQuirk,
    {
      id: 'ps/operands-are-ids',
      on: { ...everyBsd, illumos: '*' },
      isCertain: true,
      source: allSources,
      explanation: "{system}'s ps takes only process ids after its options. Its -C takes no name.",
      portable: 'Put all options first, each after a dash. To choose by name, use pgrep.',
    },
    {
      id: 'ps/unknown-keyword',
      on: { ...everyBsd, illumos: '*' },
      isCertain: true,
      source: allSources,
      explanation: "{system}'s ps lacks some of Linux's columns, such as cmd, and takes no width after a colon.",
      portable: 'Keep to the columns that POSIX gives, such as args, comm, etime, pid, ppid and pgid.',
    },
    {
      id: 'ps/comm-is-a-path',
      on: { macos: '*', illumos: '*' },
      source: `${psSources.macos}; ${psSources.illumos}`,
      explanation: "In {system}'s ps, comm is the whole path that the program was started by.",
      portable: 'Remove all up to the last slash.',
    },
    {
      id: 'ps/f-prints-user-number',
      on: { macos: '*' },
      source: psSources.macos,
      explanation: "{system}'s ps -f gives the user's number, and Linux's the name.",
      portable: 'Name the columns, as in ps -A -o user -o pid -o args.',
    },
    {
      id: 'ps/e-shows-environment',
      on: { freebsd: '*', ...openAndNetBsd },
      isCertain: true,
      source: `${psSources.freebsd}; ${psSources.openbsd}; ${psSources.netbsd}`,
      explanation: "{system}'s ps -e does not list every process, but adds the environment. Its -f adds no columns.",
      portable: 'Use -A, and name the columns with -o.',
    },
    {
      id: 'ps/header-takes-the-rest',
      on: { freebsd: '*', netbsd: '*' },
      isCertain: true,
      source: `${psSources.freebsd}; ${psSources.netbsd}`,
      explanation: "In {system}'s ps -o, all that follows an = is that column's header, commas too.",
      portable: 'Give one -o for each column, as in -o pid= -o ppid=.',
    },
    {
      id: 'ps/cuts-lines',
      on: openAndNetBsd,
      source: `${psSources.openbsd}; ${psSources.netbsd}`,
      explanation: "With no terminal, {system}'s ps cuts each line at 79 columns, even in a pipe.",
      portable: 'Add -ww.',
    },
  ],
  uses: ['getent'],
  translate,
  inspect: readRequest,
}

function translate(call: Call): string {
  const { options, columns, unknownKeywords } = readRequest(call)
  const warnings = unknownKeywords.map(name => `${print(`ps: ${name}: keyword not found\n`)} >&2\n`).join('')
  if (columns.length === 0) return `${warnings}${print('ps: no valid keywords\n')} >&2\nexit 1`
  const count = (option: string): number => options.filter(({ name }) => name === option).length
  const accounts = new Accounts(call)
  const view: View = { call, accounts, showsOnlyName: count('c') > 0, showsEnvironment: count('E') > 0 }
  const processes = selectProcesses(options, accounts, call)
  const rows = processes.map(process => columns.map(({ field }) => writeField(field, process, view)))
  const width = findLineWidth(count('w'), call) ?? Infinity
  const wholeLines = layOut(columns, rows, call)
  if (wholeLines.some(line => line.length > width)) call.shows('ps/cuts-lines')
  const lines = wholeLines.map(line => `${line.slice(0, width)}\n`)
  return `${warnings}${print(lines.join(''))}\nexit ${rows.length === 0 || unknownKeywords.length > 0 ? 1 : 0}`
}

function layOut(columns: readonly Keyword[], rows: readonly string[][], call: Call): string[] {
  const widths = columns.map((column, index) =>
    measureColumn(
      column,
      rows.map(row => row[index] ?? ''),
    ),
  )
  const writeLine = (cells: readonly string[], isHeader: boolean): string =>
    columns
      .map(({ isLeftAligned, longest }, index) => {
        const [cell = '', width = 0] = [cells[index], widths[index]]
        if (!isLeftAligned) return cell.padStart(width)
        // macOS fills even the last column with blanks, unless it holds a command.
        const isOpenEnded = index === columns.length - 1 && (isHeader || longest || call.system !== 'macos')
        return isOpenEnded ? cell : cell.slice(0, longest && width).padEnd(width)
      })
      .join(' ')
  const headers = columns.map(({ header }) => header)
  return [...(headers.some(Boolean) ? [writeLine(headers, true)] : []), ...rows.map(row => writeLine(row, false))]
}

function measureColumn({ header, width, longest = Infinity }: Keyword, cells: readonly string[]): number {
  const widest = cells.reduce((most, cell) => Math.max(most, cell.length), 0)
  return Math.max(header.length, width ?? Math.min(widest, longest))
}

/** macOS cuts lines short only on a terminal, and that is left out. */
function findLineWidth(wideOptions: number, { system, caller, holds }: Call): number | undefined {
  const given = system === 'freebsd' || system === 'openbsd' ? parseInt(caller.variable('COLUMNS') ?? '') : NaN
  const columns = given || (holds('ps/cuts-lines') ? 79 : NaN)
  if (!(columns > 0) || wideOptions > 1) return undefined
  return wideOptions === 1 ? Math.max(columns, 131) : columns
}
