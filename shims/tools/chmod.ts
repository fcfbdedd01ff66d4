import { quote } from '../../base/shell-quote.js'
import type { SystemName } from '../quirk.js'
import { everyBsdSource, fileCmds, freebsdSource, netbsdSource, openbsdSource } from '../systems/sources.js'
import { everyBsd } from '../where.js'
import { execGnu, gnu, runAsGiven } from '../wrapper/code.js'
import { decline, Refusal, type Call, type Context, type ToolModel } from '../wrapper/model.js'
import { note } from '../wrapper/record.js'
import {
  forgiveIfForced,
  noteLateEnd,
  quoteStarts,
  readWalk,
  requireFiles,
  warnOfIdleOptions,
} from './shared/attributes.js'
import { withBsdErrors, wordingQuirk } from './shared/error-words.js'
import { modeQuirks, spellMode } from './shared/file-mode.js'
import { exitUsage, file, isBsd, keepFiles } from './shared/file-steps.js'
import { filterTersely, isTerse, runTersely, terseQuirk } from './shared/verbose.js'

const source = everyBsdSource('chmod/chmod.c')

export const chmod: ToolModel = {
  grammars: {
    macos: { short: 'CEHILNPRfhinv', source: fileCmds('chmod') },
    freebsd: { short: 'HLPRfhv', source: freebsdSource('chmod') },
    openbsd: { short: 'HLPRfh', source: openbsdSource('chmod/chmod.c', '2018') },
    netbsd: { short: 'HLPRfh', long: 'reference=', permutes: true, source: netbsdSource('chmod/chmod.c') },
    solaris: { short: 'Rf', usageStatus: 2, source: 'OpenSolaris cmd/chmod/chmod.c' },
    posix: { short: 'R', source: 'POSIX chmod' },
  },
  effects: { alike: 'R reference', translated: 'H L N P f h v' },
  quirks: [
    terseQuirk,
    wordingQuirk,
    ...modeQuirks,
    {
      id: 'chmod/R-skips-symlink',
      on: everyBsd,
      source,
      explanation: "{system}'s chmod -R does not follow a symlink that is an operand.",
      portable: 'Write link/. for the folder that it points to.',
    },
    {
      id: 'chmod/number-clears-set-id',
      on: everyBsd,
      source,
      explanation: "{system}'s chmod 755 clears a folder's set-group-id bit, which GNU's keeps.",
      portable: 'Use letters, as in u=rwx,go=rx, and then g+s or g-s.',
    },
  ],
  prepare: endOptionsAtMode,
  translate,
}

/** How a mode starts that changes an ACL. */
const aclModes: Partial<Record<SystemName, RegExp>> = { macos: /^[-+=]a/, solaris: /^A\d*[-+=]/ }

const terseScript = 's/^ mode of (.*) changed from .*/ \\1/'

/** A mode such as -x is an operand, and so is the -a of macOS. */
function endOptionsAtMode(args: string[], { system }: Context): string[] {
  const startOfMode = system === 'macos' ? /^-[rwxXstugoa]/ : /^-[rwxXstugo]/
  const at = args.findIndex(word => startOfMode.test(word) || !/^-[^-]/.test(word))
  return startOfMode.test(args[at] ?? '') ? args.toSpliced(at, 0, '--') : args
}

function translate(call: Call): string {
  if (call.has('reference')) return runAsGiven(call)
  const [mode = '', ...files] = call.operands
  if (call.operands.length < (call.has('N') ? 1 : 2)) return exitUsage(call, '[-R] mode file ...')
  // No file here has an ACL to remove.
  if (call.has('N')) return requireFiles(call, call.operands)
  if (aclModes[call.system]?.test(mode)) decline(`chmod ${mode.slice(0, 2)}`)
  noteLateEnd(call)
  if (!isBsd(call)) return call.has('f') ? `(${runAsGiven(call)})\nexit 0` : runAsGiven(call)
  if (call.has('R') && call.has('h')) throw new Refusal('the -R and -h options may not be specified together.')
  if (call.options.filter(({ name }) => name === 'v').length > 1) decline('chmod -vv')

  const gnuMode = spellMode(call, mode, `${call.system === 'macos' ? 'I' : 'i'}nvalid file mode`)
  const code = forgiveIfForced(call, files, change(call, gnuMode, files))
  const unless = files.map(name => `test -O ${quote(name)}`)
  return warnOfIdleOptions(call) + withBsdErrors(call, code, { unless, rewrites: listRewrites(call) })
}

function change(call: Call, mode: string, files: readonly string[]): string {
  const walk = readWalk(call)
  const options = call.has('v') ? ['-c'] : []
  if (walk === 'L') {
    const changeAll = `-exec ${quote(call.programs.chmod ?? 'chmod')} ${options.join()} -- ${quote(mode)} {} +`
    const command = `${gnu(call, 'find', '-L')} ${quoteStarts(files)} ! -type l ${changeAll}`
    return isTerse(call) ? filterTersely(call, command, terseScript) : `${command}\nexit`
  }
  if (walk) options.push('-R')
  const run = (given: string): string => {
    const plain = runTersely(call, options, [given, ...files], terseScript)
    const skipsLinks = call.has('h') || (walk === 'P' && call.mayShow('chmod/R-skips-symlink'))
    return skipsLinks
      ? `${skipLinks(call, files, runTersely(call, options, `-- ${quote(given)} "$@"`, terseScript))}${plain}`
      : plain
  }
  return /^\d{1,4}$/.test(mode) ? clearSetId(call, mode, files) + run(mode) : run(mode)
}

/** Linux gives a symlink no mode of its own to change. */
function skipLinks(call: Call, files: readonly string[], runOnRest: string): string {
  return `if ${files.map(name => `test -h ${quote(name)}`).join(' || ')}
then ${call.has('h') ? ':' : note('chmod/R-skips-symlink', call)}
${keepFiles(files, `test ! -h ${file}`)}
test $# != 0 || exit 0
${runOnRest}
fi
`
}

/** GNU's clears these bits of a folder only when the number has five digits. */
function clearSetId(call: Call, mode: string, files: readonly string[]): string {
  const setsGroupId = (parseInt(mode, 8) & 0o2000) !== 0
  if (setsGroupId || call.has('h', 'v') || !call.mayShow('chmod/number-clears-set-id')) return ''
  const options = call.has('R') ? ['-R'] : []
  return `if ${files.map(name => `{ test -g ${quote(name)} && test -d ${quote(name)}; }`).join(' || ')}
then ${note('chmod/number-clears-set-id', call)}
${execGnu(call, 'chmod', ...options, '--', mode.padStart(5, '0'), ...files)}
fi
`
}

function listRewrites({ system }: Call): string[] {
  return [
    String.raw`s/cannot operate on dangling symlink (.*)/\1: No such file or directory/`,
    ...(system === 'macos' ? ['s/changing permissions of/Unable to change file mode on/'] : []),
  ]
}
