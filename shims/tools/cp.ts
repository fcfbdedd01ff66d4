import { posix } from 'node:path'
import { quote } from '../../base/shell-quote.js'
import { bsdSource, fileCmds, freebsdSource } from '../systems/sources.js'
import { isKnown } from '../unknown.js'
import { bsd } from '../where.js'
import { exitDeclined, gnu, note, runWith } from '../wrapper/code.js'
import { Refusal, refuseIf, type Call, type ToolModel } from '../wrapper/model.js'
import { canWrite, escapeReplacement, withBsdErrors, wordingQuirk } from './shared/error-words.js'
import {
  ask,
  complain,
  destination,
  exitUsage,
  exitWith,
  file,
  findLast,
  forEachSource,
  isBsd,
  isPresent,
  listInside,
  markFailed,
  readTransfer,
  say,
  type Transfer,
} from './shared/file-steps.js'
import { runTersely, terseQuirk } from './shared/verbose.js'

const source = bsdSource('cp/cp.c and cp/utils.c')
const solarisSource = 'OpenSolaris cmd/mv/mv.c'

export const cp: ToolModel = {
  grammars: {
    macos: {
      short: 'HLPRSXacfilNnprsvx',
      usageStatus: 64,
      since: { c: '10.13', l: '12.3', s: '12.3', x: '12.3', S: '14', N: '15' },
      source: fileCmds('cp'),
    },
    freebsd: {
      short: 'HLPRafilNnprsvx',
      long:
        'archive/a force/f interactive/i dereference/L link/l no-clobber/n no-dereference/P recursive/R ' +
        'symbolic-link/s verbose/v one-file-system/x sort',
      usageStatus: 64,
      source: freebsdSource('cp'),
    },
    solaris: { short: '@HLPRfipr', usageStatus: 2, source: solarisSource },
    // The standard has dropped -r, but every real system keeps it.
    posix: { short: 'HLPRfipr', source: 'POSIX cp' },
  },
  effects: {
    alike: 'R l p x',
    translated: 'H L P S a c f i n r s v',
    // No file here has flags or extended attributes. Only -v could show the order of --sort.
    inert: 'N X @ sort',
  },
  insteadOf: {
    '-a': 'Use -pRP.',
    '-t': 'Put the folder last.',
  },
  quirks: [
    terseQuirk,
    wordingQuirk,
    {
      id: 'cp/slash-copies-contents',
      on: bsd,
      isCertain: true,
      source,
      explanation: "{system}'s cp -R copies the contents of a source that ends in /, and not the folder.",
      portable: 'Write dir for the folder, and dir/. for its contents.',
    },
    {
      id: 'cp/r-follows-symlinks',
      on: { ...bsd, solaris: '*' },
      source,
      explanation: "{system}'s cp -r copies what symlinks point to.",
      portable: 'Use -RP or -RL.',
    },
    {
      id: 'cp/R-follows-symlinks',
      on: { solaris: '*' },
      source: solarisSource,
      explanation: "{system}'s cp -R copies what symlinks point to.",
      portable: 'Use -RP or -RL.',
    },
    {
      id: 'cp/r-stands-alone',
      on: bsd,
      isCertain: true,
      source,
      explanation: "{system}'s cp refuses -r together with -R or -a.",
      portable: 'Leave out -r.',
    },
    {
      id: 'cp/r-takes-no-HLP',
      on: { macos: '<12.3' },
      isCertain: true,
      source: 'Apple file_cmds-352, cp/cp.c',
      explanation: "{system}'s cp refuses -r together with -H, -L or -P.",
      portable: 'Use -R.',
    },
    {
      id: 'cp/HLP-need-R',
      on: { solaris: '*' },
      isCertain: true,
      source: solarisSource,
      explanation: "{system}'s cp refuses -H, -L and -P without -R.",
      portable: 'Add -R.',
    },
    {
      id: 'cp/P-needs-R',
      on: { macos: '<12.3' },
      source: 'Apple file_cmds-352, cp/cp.c',
      explanation: "Without -R, {system}'s cp -P copies what a symlink points to.",
      portable: 'Add -R.',
    },
    {
      id: 'cp/a-splits-hard-links',
      on: bsd,
      sign: /link|inode|-ef\b/i,
      source,
      explanation: "{system}'s cp -a makes a separate file of each hard link.",
      portable: 'Copy with tar or pax.',
    },
    {
      id: 'cp/fails-when-it-skips',
      on: bsd,
      source,
      explanation: "{system}'s cp -n and cp -i fail when they leave a file as it is.",
      portable: 'Write test -e TARGET || cp SOURCE TARGET.',
    },
    {
      id: 'cp/f-replaces-the-file',
      on: { freebsd: '*' },
      source,
      explanation: "{system}'s cp -f removes the target first, so that loses its mode and its links.",
      portable: 'Leave out -f to write into the file, or remove it first.',
    },
  ],
  translate,
}

// With --remove-destination, GNU's -v also tells what it removed.
const terseScript = String.raw`/^ removed /d; s,/\.( ->|$),/\1,g; s,/\./,/,g; s,/$,,`

function translate(call: Call): string {
  if (call.operands.length < 2) return exitUsage(call, '[-R [-H | -L | -P]] [-fip] source_file ... target')
  refuseConflicts(call)
  const options = [...spellLinks(call), ...call.gnuOptions(...'HLPRSacfinrs')]
  if (!isBsd(call))
    return runWith(call, [...options, ...['f', 'i'].flatMap(name => spellFlag(call, name))], call.operands)

  const { sources, target } = readTransfer(call)
  const transfer = { sources: sources.map(path => takeContents(call, path)), target: target || '.' }
  const code = declineCopyIntoItself(call, transfer) + copy(call, transfer, [...options, ...spellBsdOptions(call)])
  if (readOverwriting(call) === 'i') return code
  return withBsdErrors(call, code, { unless: listGuards(call, transfer), rewrites: listRewrites(call, transfer) })
}

function refuseConflicts(call: Call): void {
  const conflict = (options: string): string => `the ${options} options may not be specified together`
  if (call.has('c') && call.has('X')) throw new Refusal(conflict('-c and -X'))
  if (call.has('r') && call.has('R', 'a')) refuseIf(call, 'cp/r-stands-alone', conflict('-R and -r'))
  if (call.has('l') && call.has('s')) throw new Refusal(conflict('-l and -s'))
  if (!call.has('H', 'L', 'P')) return
  const besideLowerR = 'the -H, -L, and -P options may not be specified with the -r option.'
  if (call.has('r')) refuseIf(call, 'cp/r-takes-no-HLP', besideLowerR)
  if (!isRecursive(call)) refuseIf(call, 'cp/HLP-need-R', 'usage: cp -r|-R [-H|-L|-P] [-f] [-i] [-p] d1 ... dn', 2)
}

function isRecursive(call: Call): boolean {
  return call.has('R', 'r', 'a')
}

function spellFlag(call: Call, name: string): string[] {
  return call.has(name) ? [`-${name}`] : []
}

/** Whether it descends, and which symlinks it follows. */
function spellLinks(call: Call): string[] {
  const last = findLast(call, isBsd(call) ? 'HLPar' : 'HLP')
  if (!isRecursive(call)) return last === 'P' && !call.shows('cp/P-needs-R') ? ['-P'] : []
  if (last === 'a') return ['-R', '-P']
  if (last && last !== 'r') return ['-R', `-${last}`]
  const follows = call.shows(call.has('r') ? 'cp/r-follows-symlinks' : 'cp/R-follows-symlinks')
  return ['-R', follows ? '-L' : '-P']
}

function spellBsdOptions(call: Call): string[] {
  if (call.has('a')) call.shows('cp/a-splits-hard-links')
  return [
    ...(call.has('a') ? ['-p'] : []),
    ...(call.has('c') ? ['--reflink=auto', '--preserve=mode,timestamps'] : []),
    ...(call.has('S') ? ['--sparse=never'] : []),
    ...(findLast(call, call.system === 'macos' ? 'fn' : 'fin') === 'f' ? ['-f'] : []),
    ...spellFlag(call, 's'),
  ]
}

/** On macOS -f does not cancel -i. */
function readOverwriting(call: Call): string | undefined {
  return call.system === 'macos' && findLast(call, 'in') === 'i' ? 'i' : findLast(call, 'fin')
}

function takeContents(call: Call, path: string): string {
  return isRecursive(call) && path.endsWith('/') && call.shows('cp/slash-copies-contents') ? `${path}.` : path
}

/** The real tool leaves the copy out of itself, where GNU's stops half way. */
function declineCopyIntoItself(call: Call, { sources, target }: Transfer): string {
  const isInside = (path: string): boolean =>
    posix.isAbsolute(path) === posix.isAbsolute(target) && /^(?!\.\.)[^/]+$/.test(posix.relative(path, target))
  const isPlain = isKnown(target) && !target.includes('..')
  if (!isRecursive(call) || !isPlain || !sources.some(path => !path.includes('..') && isInside(path))) return ''
  return `test -h ${quote(posix.join(target, '.').replace(/\/$/, ''))} || {\n${exitDeclined('cp of a folder into itself', call)}\n}\n`
}

function copy(call: Call, transfer: Transfer, options: string[]): string {
  const { sources, target } = transfer
  const steps = listSteps(call, options)
  if (steps.length === 0) return runTersely(call, options, [...sources, target], terseScript)
  const needsFolder = sources.length > 1 || (target.endsWith('/') && !isRecursive(call))
  const check = needsFolder ? `test -d ${quote(target)} || ${exitWith(call, wordNoFolder(call, target))}\n` : ''
  const copyOne = `(${runTersely(call, options, `"$@" -- ${file} ${quote(target)}`, terseScript)})`
  return check + forEachSource(transfer, ['set --', ...steps, `${copyOne} || ${markFailed}`].join('\n'))
}

/** What comes before the copy of one source. A step may put more options in "$@". */
function listSteps(call: Call, options: readonly string[]): string[] {
  const overwriting = readOverwriting(call)
  const replaces = overwriting === 'f' && call.mayShow('cp/f-replaces-the-file')
  const replace = `if test -f ${destination}; then ${note('cp/f-replaces-the-file', call)}; set -- --remove-destination; fi`
  return [
    ...(overwriting === 'n' || overwriting === 'i' ? [keepExisting(call, overwriting)] : []),
    ...(replaces && !isRecursive(call) ? [replace] : []),
    ...(call.has('s') && !isRecursive(call) ? [link(call, options.includes('-f'))] : []),
  ]
}

function keepExisting(call: Call, overwriting: 'n' | 'i'): string {
  const fail = call.mayShow('cp/fails-when-it-skips') ? `${note('cp/fails-when-it-skips', call)}; ${markFailed}` : ':'
  const isInTheWay = `test -e ${file} && ${isPresent(destination)}`
  if (overwriting === 'i') {
    return `if test -d ${file}; then set -- -i
elif ${isInTheWay} && ! ${ask('overwrite %s? (y/n [n]) ', destination)}
then ${say('not overwritten')} >&2; ${fail}; continue
fi`
  }
  const listFiles = `${gnu(call, 'find')} "$_shport_line/" ! -type d -printf '%P\\n'`
  const path = '"${_shport_to%/.}/$_shport_line"'
  return `_shport_kept=
if test -d ${file}
then _shport_kept=$(${listFiles} 2>/dev/null | while IFS='' read -r _shport_line
do ${isPresent(path)} && ${say('%s not overwritten', path)}; done); set -- -n
elif ${isInTheWay}; then _shport_kept="$_shport_to not overwritten"
fi
if test -n "$_shport_kept"; then ${call.has('v') ? say('%s', '"$_shport_kept"') : ':'}; ${fail}; test -d ${file} || continue; fi`
}

/** GNU's -s makes a relative link only in the working folder. */
function link(call: Call, isForced: boolean): string {
  const tell = call.has('v') ? say('%s -> %s', file, destination) : ':'
  const makeLink = `${gnu(call, 'ln', isForced ? '-sfT' : '-sT', '--')} ${file} ${destination} 2>/dev/null`
  return `if test -f ${file} && test ! ${file} -ef ${destination} && ${makeLink}; then ${tell}; continue
elif test -f ${file} && ${isPresent(destination)}; then ${complain(call, '%s: File exists', destination)}; continue
fi`
}

function listGuards(call: Call, transfer: Transfer): string[] {
  const { sources, target } = transfer
  const [only = '', to] = [sources[0], quote(target)]
  const areOthers = listInside(transfer).map((path, at) => `test ! ${quote(sources[at] ?? '')} -ef ${quote(path)}`)
  const fitsInside = [`test -w ${to}`, ...areOthers].join(' && ')
  const canBeTarget = sources.length === 1 && (isRecursive(call) || !target.endsWith('/'))
  const isSameKind = isRecursive(call) ? `{ test ! -e ${to} || test -f ${quote(only)}; }` : ':'
  const fits = canBeTarget
    ? `${canWrite([target]).join()} && ${isSameKind} && test ! ${quote(only)} -ef ${to}`
    : 'false'
  return [
    ...sources.map(path => `test -r ${quote(path)}${isRecursive(call) ? '' : ` && test ! -d ${quote(path)}`}`),
    `if test -d ${to}; then ${fitsInside}; else ${fits}; fi`,
  ]
}

function wordNoFolder({ system }: Call, target: string): string {
  return target.replace(/\/+$/, '') + (system === 'macos' ? ' is not a directory' : ': Not a directory')
}

function listRewrites(call: Call, { target }: Transfer): string[] {
  const name = escapeReplacement(target.replace(/\/+$/, ''))
  const lacksFolder =
    call.system === 'macos' ? `directory ${name} does not exist` : `${name}: No such file or directory`
  return [
    String.raw`s/-r not specified; omitting directory (.*)/\1 is a directory (not copied)./`,
    String.raw`s/: (.*) and (.*) are the same file/: \2 and \1 are identical (not copied)./`,
    `s/: target .*/: ${escapeReplacement(wordNoFolder(call, target))}/`,
    ...(target.endsWith('/') ? [String.raw`s/cannot create regular file .*\/: Not a directory/${lacksFolder}/`] : []),
    String.raw`s/cannot overwrite non-directory (.*) with directory.*/\1: Not a directory/`,
  ]
}
