import { quote } from '../../base/shell-quote.js'
import { everyBsdSource, fileCmds, freebsdSource, netbsdSource, openbsdSource } from '../systems/sources.js'
import { bsd, everyBsd } from '../where.js'
import { gnu } from '../wrapper/code.js'
import { decline, Refusal, refuseIf, type Call, type ToolModel } from '../wrapper/model.js'
import { note } from '../wrapper/record.js'
import { rootGroupQuirk, spellGroup } from './chown.js'
import { canChangeFolderOf, canMakeFolders, withBsdErrors, wordingQuirk } from './shared/error-words.js'
import { modeQuirks, spellModeOption } from './shared/file-mode.js'
import {
  destination,
  exitUsage,
  exitWith,
  file,
  forEachSource,
  isMacosBefore,
  readTransfer,
  say,
  type Transfer,
} from './shared/file-steps.js'
import { isTerse, runTersely, terseQuirk } from './shared/verbose.js'

const source = everyBsdSource('install/xinstall.c')

export const install: ToolModel = {
  grammars: {
    macos: [
      { releases: '<15', short: 'B:bCcdf:g:Mm:o:pSsv', usageStatus: 64, source: fileCmds('install') },
      { short: 'B:bCcD:df:g:h:l:M:m:o:pSsT:Uv', usageStatus: 64, source: fileCmds('install') },
    ],
    freebsd: { short: 'B:bCcD:df:g:h:l:M:m:N:o:pSsT:Uv', usageStatus: 64, source: freebsdSource('xinstall') },
    openbsd: { short: 'B:bCcDdFf:g:m:o:pSs', source: openbsdSource('xinstall/xinstall.c', '2021') },
    netbsd: { short: 'a:B:bcD:df:g:h:l:M:m:N:o:prS:sT:U', source: netbsdSource('xinstall/xinstall.c') },
  },
  effects: {
    alike: 'd s',
    translated: 'B b C g l M m o p U v openbsd:D',
    // It always copies, and by way of a temporary file. -D, -h and -T shape only the log of -M. -F only flushes.
    inert: 'c r S D h T F',
    declined: 'netbsd:S',
  },
  insteadOf: {
    '-D': 'Run mkdir -p first.',
    '-v': 'Leave it out.',
    '-t': 'Put the folder last.',
  },
  quirks: [
    terseQuirk,
    wordingQuirk,
    rootGroupQuirk,
    ...modeQuirks,
    {
      id: 'install/D-takes-a-value',
      on: { macos: '>=15', freebsd: '*', netbsd: '*' },
      isCertain: true,
      derails: true,
      source,
      explanation: "In {system}'s install, -D and -T take a value, and -D makes no folders.",
      portable: 'Run mkdir -p first.',
    },
    {
      id: 'install/only-plain-files',
      on: everyBsd,
      source,
      explanation: "{system}'s install copies from no pipe, and from no device but /dev/null.",
      portable: 'Write the file with cat, and then run chmod.',
    },
  ],
  translate,
}

const synopsis = '[-bCcpSsv] [-g group] [-m mode] [-o owner] file ... target'

const terseScript = String.raw`/^ removed /d
s/^ install: creating directory/ mkdir/
s/^ (.*) -> (.*) \(backup: (.*)\)$/ \2 -> \3\ninstall: \1 -> \2/
s/^ / install: /`

const rewrites = [
  String.raw`s/omitting directory (.*)/\1: Inappropriate file type or format/`,
  's/invalid (user|group):? /unknown \\1 /',
  's/cannot create directory/mkdir/',
]

function translate(call: Call): string {
  if (call.has('D', 'T')) call.shows('install/D-takes-a-value')
  // Before that, -M only chose how to read the file.
  if (call.has('M') && !isMacosBefore(call, '15')) decline('install -M')
  const options = spellOptions(call)
  const isWrong = call.has('d') ? call.has('s') || call.operands.length === 0 : call.operands.length < 2
  if (isWrong) return exitUsage(call, synopsis)
  // No builtin test can tell whether a name is known.
  const knowsNames = call.has('o', 'g') && !call.has('U') ? ['false'] : []
  const reword = (code: string, guards: string[]): string =>
    withBsdErrors(call, code, { unless: [...knowsNames, ...guards], rewrites, status: findFailedStatus(call) })
  if (call.has('d')) return reword(runTersely(call, options, call.operands, terseScript), canMakeFolders(call.operands))

  const transfer = readTransfer(call)
  const check =
    transfer.sources.length > 1 ? `test -d ${quote(transfer.target)} || {\n${exitUsage(call, synopsis)}\n}\n` : ''
  if (call.has('l')) return check + link(call, transfer)
  return check + refuseOddFiles(call, transfer) + reword(copy(call, transfer, options), listGuards(transfer))
}

function findFailedStatus({ system }: Call): number {
  return system in bsd ? 71 : 1
}

function spellOptions(call: Call): string[] {
  const [owner, group] = call.has('U') ? [] : [call.value('o'), call.value('g')]
  if (group === 'root') refuseIf(call, rootGroupQuirk.id, 'unknown group root')
  const isCopy = !call.has('d')
  return [
    ...[...'dsv'].filter(name => call.has(name)).map(name => `-${name}`),
    ...spellModeOption(call, call.grammar?.usageStatus),
    ...(owner === undefined ? [] : ['-o', owner]),
    ...(group === undefined ? [] : ['-g', spellGroup(group)]),
    ...(isCopy && call.has('D') && call.system === 'openbsd' ? ['-D'] : []),
    ...(isCopy && call.has('p') ? ['-p'] : []),
    ...(isCopy && call.has('b', 'B') ? ['--backup=simple', '-S', call.value('B') ?? '.old'] : []),
  ]
}

/** With -C or -p, a target that has the same contents stays, and so do its times. NetBSD's never compares. */
function copy(call: Call, transfer: Transfer, options: string[]): string {
  const compares = call.has('C', 'p') && call.system !== 'netbsd'
  if (!compares || call.has('s', 'o', 'g')) return runTersely(call, options, call.operands, terseScript)
  const [, mode = '755'] = spellModeOption(call)
  const isSame = `test ! -h ${destination} && ${gnu(call, 'cmp', '-s', '--')} ${file} ${destination}`
  return forEachSource(
    transfer,
    `if ${isSame}; then ${gnu(call, 'chmod', '--', /^\d/.test(mode) ? mode : `a=,${mode}`)} ${destination}
else (${runTersely(call, options, `-- ${file} ${destination}`, terseScript)})
fi || exit`,
  )
}

/** On macOS standard input may be a here-document, which is a plain file there and a pipe here. */
function refuseOddFiles(call: Call, { sources }: Transfer): string {
  const id = 'install/only-plain-files'
  const isAllowed = (path: string): boolean =>
    path === '/dev/null' || (call.system === 'macos' && /^\/dev\/(?:stdin|fd\/0)$/.test(path))
  const refuse = (path: string): string => `if test -p ${quote(path)} || test -c ${quote(path)}
then ${note(id, call)}; ${exitWith(call, `${path}: Inappropriate file type or format`, findFailedStatus(call))}
fi
`
  return call.mayShow(id)
    ? sources
        .filter(path => !isAllowed(path))
        .map(refuse)
        .join('')
    : ''
}

function link(call: Call, transfer: Transfer): string {
  const flags = call.value('l') ?? ''
  const wrong = /[^shmar]/.exec(flags)?.[0]
  if (wrong !== undefined) throw new Refusal(`${wrong}: invalid link type`)
  const last = (letters: string): string | undefined => [...flags].findLast(flag => letters.includes(flag))
  const [kind, form] = [last('shm'), last('ar')]
  const ln = (...options: string[]): string => `${gnu(call, 'ln', '-fT', ...options, '--')} ${file} ${destination}`
  // A source that is relative already is taken as it is.
  const relative = `case $_shport_file in /*) ${ln('-sr')} ;; *) ${ln('-s')} ;; esac`
  const absolute = `_shport_file=$(${gnu(call, 'realpath', '-e', '--')} ${file}) && ${ln('-s')}`
  const symbolic = { r: relative, a: absolute }[form ?? ''] ?? ln('-s')
  const make = { h: ln(), m: `${ln()} 2>/dev/null || ${symbolic}` }[kind ?? ''] ?? symbolic
  const word = kind === 'h' || kind === 'm' ? 'link' : 'symlink'
  const tell = isTerse(call) ? say(`install: ${word} %s -> %s`, file, destination) : ''
  const goesInside = kind === 's' ? `test -d ${destination} && test ! -h ${destination}` : undefined
  return forEachSource(transfer, `{ ${make}; } || exit ${findFailedStatus(call)}\n${tell}`, goesInside)
}

function listGuards({ sources, target }: Transfer): string[] {
  const fits = target.endsWith('/') ? 'false' : canChangeFolderOf([target]).join()
  return [
    ...sources.map(path => `test -r ${quote(path)} && test ! -d ${quote(path)}`),
    `if test -d ${quote(target)}; then test -w ${quote(target)}; else ${fits}; fi`,
  ]
}
