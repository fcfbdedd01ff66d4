import lt from 'semver/functions/lt.js'
import { quote, quoteCommand } from '../../../base/shell-quote.js'
import { freebsdSource, textCmds } from '../../systems/sources.js'
import { unknown } from '../../unknown.js'
import { fromBerkeley } from '../../where.js'
import { execGnu, gnu, print } from '../../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../../wrapper/model.js'
import { findLast } from '../../wrapper/options.js'
import { note } from '../../wrapper/record.js'
import { dashQuirk, takeDashAsFile } from '../shared/dash-operand.js'
import { canRead, withBsdErrors, wordingQuirk } from '../shared/error-words.js'
import { hasUtf8Locale } from '../shared/locale.js'
import { chooseRegexLocale } from '../shared/regex/locale.js'
import { regexQuirks } from '../shared/regex/quirks.js'
import { badBytes, guardAgainstBadBytes, reportBadBytes } from './bad-bytes.js'
import { spellScript, type Command, type Script } from './command.js'
import { editInPlace } from './in-place.js'
import {
  addFinalNewline,
  dropUnfinishedLine,
  joinLastLine,
  printsAfterLine,
  printTextAsItIs,
  watchLastLine,
} from './last-line.js'
import { sedQuirks, sedSources } from './quirks.js'
import { parseScript, type ScriptPart } from './script.js'

export const sed: ToolModel = {
  grammars: {
    macos: { short: 'EHI:ae:f:i:lnru', since: { r: '11', u: '11', I: '11', H: '15' }, source: textCmds('sed') },
    freebsd: { short: 'EI:ae:f:i:lnru', source: freebsdSource('sed') },
    openbsd: { short: 'Eae:f:i::nru', source: sedSources.openbsd },
    netbsd: { short: 'EGI::ae:f:gi::lnru', source: sedSources.netbsd },
    illumos: { short: 'EI::ae:f:i::lnr', long: 'in-place[=]/i', permutes: true, source: sedSources.illumos },
    solaris: { short: 'e:f:n', usageStatus: 2, source: 'SunOS sed(1)' },
    posix: { short: 'e:f:n', source: 'POSIX sed' },
  },
  insteadOf: {
    '-i': 'Write to a new file and move it.',
    '--in-place': 'Write to a new file and move it, or use -i.bak.',
    '-E': 'Use a basic regular expression.',
    '-r': 'Use -E where it exists, or a basic regular expression.',
    '-s': 'Run sed once for each file.',
    '-z': 'Turn the NULs into newlines with tr first.',
  },
  quirks: [...sedQuirks, ...regexQuirks, dashQuirk, wordingQuirk],
  effects: { translated: 'E G H I a e f g i l n r u' },
  translate,
  inspect,
}

/** BSD's messages quote this much of a script. */
const longestName = 28
const draftSuffix = '.shport-draft'

function translate(call: Call): string {
  const inPlace = call.options.findLast(({ name }) => name === 'i' || name === 'I')
  const isSuffixAttached = call.args.some(word => /^-[A-Za-z]*[iI]./s.test(word))
  if (inPlace && !isSuffixAttached) call.shows('sed/i-takes-a-suffix')
  const files = listFiles(call)
  const { script, preparation } = prepareScript(call)
  const edit = (version: Script): string =>
    inPlace
      ? editInPlace(call, { script: version, files, suffix: inPlace.value ?? '', spansFiles: inPlace.name === 'I' })
      : editStream(call, version, files)
  return preparation + (call.has('a') ? delayOutputs(call, script, edit) : edit(script))
}

/** With -a, a file of w is left alone unless something is written to it. GNU's sed writes to a draft of each. */
function delayOutputs(call: Call, script: Script, edit: (script: Script) => string): string {
  const isDelayed = ({ output }: Command): boolean => output !== undefined && !output.startsWith('/dev/')
  const commands = script.commands.map(command =>
    isDelayed(command) ? { ...command, body: command.body + draftSuffix } : command,
  )
  const finish = (file = ''): string => {
    const draft = file + draftSuffix
    return `test ! -s ${quote(draft)} || ${gnu(call, 'cat', '--', draft)} >${quote(file)}
${gnu(call, 'rm', '-f', '--', draft)}`
  }
  const outputs = new Set(script.commands.filter(isDelayed).map(({ output }) => output))
  const run = `(${edit({ ...script, commands })}); _shport_status=$?`
  return [run, ...[...outputs].map(finish), 'exit "$_shport_status"'].join('\n')
}

function listFiles(call: Call): string[] {
  return takeDashAsFile(call.operands.slice(call.has('e', 'f') ? 0 : 1), call)
}

/** `preparation` is lines of code that come before sed is run. */
function prepareScript(call: Call): { script: Script; preparation: string } {
  const script = readScript(call)
  const warnings = script.warnings.map(warning => `${print(`sed: ${warning}\n`)} >&2\n`)
  const preparation = warnings.join('') + (call.system in fromBerkeley ? chooseRegexLocale(call) : '')
  const last = script.commands.at(-1)
  if (last?.unfinishedText === undefined || last.addresses.length > 1 || !call.shows('sed/text-may-lack-newline'))
    return { script, preparation }
  const setText = `export _shport_text=${quote(last.unfinishedText)}\n`
  return { script: printTextAsItIs(script, last), preparation: preparation + setText }
}

function readScript(call: Call): Script {
  const parts = listParts(call)
  const asksQuiet = /^#n(?:\n|$)/.test(parts[0]?.text ?? '')
  const startsLikeIt = (): boolean =>
    parts.some(({ text }) => text.startsWith('#n')) && call.shows('sed/any-hash-n-is-quiet')
  const enhanced = call.has('H') || findLast(call, 'gG') === 'g'
  const syntax = { extended: call.has('E', 'r'), enhanced, errorStatus: 1 }
  return parseScript(parts, syntax, call.has('n') || asksQuiet || startsLikeIt(), call)
}

function listParts(call: Call): ScriptPart[] {
  const given = call.options.filter(({ name }) => name === 'e' || name === 'f')
  if (given.length === 0) return call.operands.slice(0, 1).map(text => quotePart(text + findOperandEnding(call)))
  const ending = call.system === 'openbsd' ? '' : '\n'
  return given.map(({ name, value = '' }) => (name === 'e' ? quotePart(value + ending) : readScriptFile(value, call)))
}

function findOperandEnding({ system, release }: Call): string {
  const addsNone = system === 'macos' ? lt(release, '26.0.0') : system === 'openbsd' || system === 'netbsd'
  return addsNone ? '' : '\n'
}

function quotePart(text: string): ScriptPart {
  const name = `"${text}"`
  return { text, name: name.length > longestName ? `${name.slice(0, longestName - 4)} ..."` : name }
}

function readScriptFile(path: string, { caller }: Call): ScriptPart {
  const script = caller.readFile(path === '-' ? '/dev/stdin' : path)
  if (!script) throw new Refusal(`${path}: No such file or directory`)
  return { text: script.toString('latin1'), name: path === '-' ? 'stdin' : path }
}

function editStream(call: Call, script: Script, files: readonly string[]): string {
  if (call.mayShow('sed/drops-unfinished-line')) return dropUnfinishedLine(call, spellScript(script), files)
  const code = withBsdErrors(call, runOnArguments(call, script), { unless: canRead(files), status: 1 })
  return [quoteCommand(['set', '--', ...files]), ...skipFolders(call, files), code].join('\n')
}

/** BSD's sed reads a folder as an empty file. */
function skipFolders(call: Call, files: readonly string[]): string[] {
  if (files.length === 0 || !call.mayShow('sed/folder-is-empty')) return []
  const replaceEach = `for _shport_file
do shift; test ! -d "$_shport_file" || _shport_file=/dev/null; set -- "$@" "$_shport_file"
done`
  const anyFolder = files.map(file => `test -d ${quote(file)}`).join(' || ')
  return [`if ${anyFolder}; then ${note('sed/folder-is-empty', call)}; ${replaceEach}; fi`]
}

/** The files are in "$@". */
function runOnArguments(call: Call, script: Script): string {
  // One that is told not to buffer may run until it is killed, so it must be the wrapper's own process.
  const isLive = call.has('l', 'u')
  const start = (launch: typeof gnu, version: Script): string =>
    `${launch(call, 'sed', ...(isLive ? ['-u'] : []), ...spellScript(version), '--')} "$@"`
  if (call.mayShow('sed/adds-final-newline')) return addFinalNewline(call, start(gnu, script))
  if (isLive) return start(execGnu, script)
  const guarded = call.mayShow(badBytes) && hasUtf8Locale(call) ? guardAgainstBadBytes(script) : undefined
  const joins = printsAfterLine(script) && call.mayShow('sed/joins-unfinished-line')
  if (!guarded && !joins) return start(execGnu, script)
  const steps = joins
    ? [
        `test -d /dev/fd/ || ${start(execGnu, script)}`,
        watchLastLine(call, start(gnu, joinLastLine(guarded ?? script, '/dev/fd/8'))),
      ]
    : [`${start(gnu, guarded ?? script)}; _shport_status=$?`]
  return [...steps, ...(guarded ? [reportBadBytes(call)] : []), 'exit "$_shport_status"'].join('\n')
}

function inspect(call: Call): void {
  if (takesScriptForSuffix(call)) call.shows('sed/i-takes-a-suffix')
  if (call.has('f')) return
  // What follows "a\" is likely a variable that holds a new line.
  const guessNewLine = (script: string): string => script.replace(new RegExp(`(?<=[aic]\\\\)${unknown}`, 'g'), '\n')
  listFiles(call)
  readScript({
    ...call,
    options: call.options.map(({ name, value }) => ({ name, value: value && guessNewLine(value) })),
    operands: call.operands.map(guessNewLine),
  })
}

/** As opposed to -i.bak, and to -i '' or -i .bak, which were written for BSD. */
function takesScriptForSuffix(call: Call): boolean {
  const suffix = call.value('i')
  if (suffix === undefined || !call.args.some(word => /^-[A-Za-z]*i$/.test(word))) return false
  const leavesNoFile = !call.has('e', 'f') && call.operands.length < 2
  return leavesNoFile || !(suffix === unknown || /^(?:[._~][\w.~-]*|bak|orig|)$/.test(suffix))
}
