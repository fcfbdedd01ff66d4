import { quote } from '../../base/shell-quote.js'
import {
  everyBsdSource,
  fileCmds,
  freebsdSource,
  illumosSource,
  netbsdSource,
  openbsdSource,
} from '../systems/sources.js'
import { bsd, everyBsd, sunos } from '../where.js'
import { gnu, runWith } from '../wrapper/code.js'
import { decline, type Call, type ToolModel } from '../wrapper/model.js'
import { findLast } from '../wrapper/options.js'
import { canChangeFolderOf, withBsdErrors, wordingQuirk } from './shared/error-words.js'
import {
  ask,
  complain,
  destination,
  exitUsage,
  exitWith,
  file,
  forEachSource,
  isBsd,
  isMacosBefore,
  isPresent,
  listInside,
  markFailed,
  noteIf,
  readTransfer,
  say,
  type Transfer,
} from './shared/file-steps.js'
import { runTersely, terseQuirk } from './shared/verbose.js'

const illumos = illumosSource('cmd/mv/mv.c', '2026')
const solarisSource = 'OpenSolaris cmd/mv/mv.c'

export const ln: ToolModel = {
  grammars: {
    macos: { short: 'FLPfhinsvw', since: { L: '12.3', P: '12.3', w: '12.3' }, source: fileCmds('ln') },
    freebsd: { short: 'FLPfhinsvw', source: freebsdSource('ln') },
    openbsd: { short: 'LPfhns', source: openbsdSource('ln/ln.c', '2019') },
    netbsd: { short: 'FLPfhinsvw', source: netbsdSource('ln/ln.c') },
    illumos: { short: 'LPTfins', usageStatus: 2, source: illumos },
    solaris: { short: 'fns', usageStatus: 2, source: solarisSource },
    posix: { short: 'LPfs', source: 'POSIX ln' },
  },
  effects: { alike: 'L P T f n s illumos:i', translated: 'F h i v w illumos:n solaris:n' },
  insteadOf: {
    '-T': 'Remove the target first.',
    '-r': 'Work out the relative path yourself.',
  },
  quirks: [
    terseQuirk,
    wordingQuirk,
    {
      id: 'ln/follows-symlink',
      on: everyBsd,
      source: everyBsdSource('ln/ln.c'),
      explanation: "Given a symlink, {system}'s ln makes a hard link to the file that it points to.",
      portable: 'Say which you mean, with -L or -P.',
    },
    {
      id: 'ln/fails-when-refused',
      on: { ...bsd, netbsd: '*' },
      source: everyBsdSource('ln/ln.c'),
      explanation: "{system}'s ln -i fails if the answer is no.",
      portable: 'Test for the target first.',
    },
    {
      id: 'ln/ignores-n',
      on: sunos,
      source: `${solarisSource}; ${illumos}`,
      explanation: "{system}'s ln ignores -n, and so makes the link inside a folder that the target points to.",
      portable: 'Remove the target first.',
    },
  ],
  respell: { h: ['-n'] },
  translate,
}

const rewrites = [
  String.raw`s/failed to create \w+ link (.*) [-=]> .*(: [^:]*)$/\1\2/`,
  's/: hard link not allowed for directory/: Is a directory/',
  's/: cannot overwrite directory/: Operation not permitted/',
  's/are the same file/are the same directory entry/',
  's/: target /: /',
]

function translate(call: Call): string {
  if (call.operands.length === 0) return exitUsage(call, '[-fs] source_file ... [target]')
  const transfer = call.operands.length === 1 ? { sources: call.operands, target: '.' } : readTransfer(call)
  if (!isBsd(call)) return linkStrictly(call, transfer)
  const isAsking = findLast(call, 'fi') === 'i'
  const follows = !call.has('s', 'L', 'P') && call.mayShow('ln/follows-symlink')
  const options = [...call.gnuOptions('F', 'f', 'i', 'w'), ...(follows ? ['-L'] : [])]
  const hasLink = transfer.sources.map(path => `test -h ${quote(path)}`).join(' || ')
  const notes = follows ? noteIf(hasLink, 'ln/follows-symlink', call) : ''
  if (isAsking) return notes + linkOneByOne(call, transfer, options)
  const code = call.has('F', 'w')
    ? linkOneByOne(call, transfer, options)
    : runTersely(call, [...options, ...(call.has('f') ? ['-f'] : [])], call.operands, '')
  return notes + withBsdErrors(call, code, { unless: listGuards(call, transfer), rewrites })
}

function linkStrictly(call: Call, { target }: Transfer): string {
  const ignoresN = call.has('n') && call.mayShow('ln/ignores-n')
  const notes = ignoresN ? noteIf(`test -h ${quote(target)} && test -d ${quote(target)}`, 'ln/ignores-n', call) : ''
  return notes + runWith(call, call.gnuOptions(ignoresN ? 'n' : ''), call.operands)
}

function linkOneByOne(call: Call, transfer: Transfer, options: string[]): string {
  const replacesFolder = call.has('F') && call.has('s')
  if (replacesFolder && (call.operands.length !== 2 || isMacosBefore(call, '12.3'))) decline('this use of ln -F')
  const { sources, target } = transfer
  const check =
    sources.length > 1 ? `test -d ${quote(target)} || ${exitWith(call, `${target}: Not a directory`)}\n` : ''
  const isAsking = findLast(call, 'fi') === 'i'
  const isForced = isAsking || call.has('f') || (replacesFolder && !isMacosBefore(call, '15.4'))
  const link = runTersely(call, [...options, '-T', ...(isForced ? ['-f'] : [])], `-- ${file} ${destination}`, '')
  const steps = [
    ...(call.has('s') && findLast(call, 'fw') === 'w' ? [warnOfNothing()] : []),
    ...(isAsking ? [confirm(call)] : []),
    ...(replacesFolder && isForced ? [removeFolder(call)] : []),
    `(${link}) || ${markFailed}`,
  ]
  const isFolder = `test -d ${destination}${call.has('h', 'n') ? ` && test ! -h ${destination}` : ''}`
  return check + forEachSource(transfer, steps.join('\n'), replacesFolder ? 'false' : isFolder)
}

function warnOfNothing(): string {
  return `case $_shport_file:$_shport_to in
/*) _shport_line=$_shport_file ;;
*:*/*) _shport_line=\${_shport_to%/*}/$_shport_file ;;
*) _shport_line=$_shport_file ;;
esac
test -e "$_shport_line" || ${say('ln: warning: %s: No such file or directory', file)} >&2`
}

function confirm(call: Call): string {
  return `if ${isPresent(destination)} && ! ${ask('replace %s? ', destination)}
then ${noteIf(':', 'ln/fails-when-refused', call)}${say('not replaced')} >&2; ${markFailed}; continue
fi`
}

function removeFolder(call: Call): string {
  const remove = `${gnu(call, 'rmdir', '--')} ${destination} 2>/dev/null`
  const fail = complain(call, '%s: Directory not empty', destination)
  return `test ! -d ${destination} || test -h ${destination} || ${remove} || { ${fail}; continue; }`
}

function listGuards(call: Call, transfer: Transfer): string[] {
  const { sources, target } = transfer
  const isFree = (path: string): string => (call.has('f') ? ':' : `! ${isPresent(quote(path))}`)
  const fitsInside = [`test -w ${quote(target)}`, ...listInside(transfer).map(isFree)]
  const fits = sources.length === 1 ? [...canChangeFolderOf([target]), isFree(target)] : ['false']
  const isFolder = `test -d ${quote(target)}${call.has('h', 'n') ? ` && test ! -h ${quote(target)}` : ''}`
  return [
    ...(call.has('s')
      ? []
      : sources.map(path => `test -f ${quote(path)} && test ! ${quote(path)} -ef ${quote(target)}`)),
    `if ${isFolder}; then ${fitsInside.join(' && ')}; else ${fits.join(' && ')}; fi`,
  ]
}
