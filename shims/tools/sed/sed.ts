import { freebsdSource, textCmds } from '../../systems/sources.js'
import { unknown } from '../../unknown.js'
import { callTool, gnu, runAsGiven, runTool } from '../../wrapper/code.js'
import { Refusal, refuseIf, type Call, type ToolModel } from '../../wrapper/model.js'
import { dashQuirk, takeDashAsFile } from '../shared/dash-operand.js'
import { regexQuirks } from '../shared/regex.js'
import { addFinalNewline, dropUnfinishedLine } from './last-line.js'
import { sedQuirks } from './quirks.js'
import { endOfPart, translateScript } from './script.js'

export const sed: ToolModel = {
  grammars: {
    macos: { short: 'EHI:ae:f:i:lnru', since: { r: '11', u: '11', I: '11', H: '15' }, source: textCmds('sed') },
    freebsd: { short: 'EI:ae:f:i:lnru', source: freebsdSource('sed') },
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
  quirks: [...sedQuirks, ...regexQuirks, dashQuirk],
  respell: { a: [], H: [], l: ['-u'] },
  translate,
  inspect,
}

function translate(call: Call): string {
  const suffix = call.value('i') ?? call.value('I')
  const isSuffixAttached = call.args.some(word => /^-[A-Za-z]*[iI]./s.test(word))
  if (suffix !== undefined && !isSuffixAttached) call.shows('sed/i-takes-a-suffix')
  if (!call.has('e', 'f') && call.operands.length === 0 && suffix === undefined) return runAsGiven(call)

  const files = takeDashAsFile(call.operands.slice(call.has('e', 'f') ? 0 : 1), call)
  const options = spellOptions(call)
  if (suffix !== undefined) return editInPlace(call, [`-i${suffix}`, ...options], files)
  if (call.mayShow('sed/adds-final-newline')) return addFinalNewline(call, [...options, '--', ...files])
  if (call.mayShow('sed/drops-unfinished-line')) return dropUnfinishedLine(call, options, files)
  return runTool(call, [...options, '--', ...files])
}

/** With the script among them. */
function spellOptions(call: Call): string[] {
  const parts = call.options
    .filter(({ name }) => name === 'e' || name === 'f')
    .map(({ name, value = '' }) => (name === 'e' ? value : readScriptFile(value, call)))
  const script = (parts.length > 0 ? parts : call.operands.slice(0, 1))
    .map(part => `${part}\n`)
    .join(call.holds('sed/text-stays-in-its-option') ? endOfPart : '')
  const isQuiet = call.has('n') || /^#n(?:\n|$)/.test(script)
  const syntax = { extended: call.has('E', 'r'), enhanced: call.has('H'), errorStatus: 1 }
  const options = [...call.gnuOptions('e', 'f', 'i', 'I', 'n'), ...(isQuiet ? ['-n'] : [])]
  return [...options, '-e', translateScript(script, syntax, isQuiet, call)]
}

function readScriptFile(path: string, { caller }: Call): string {
  const script = caller.readFile(path === '-' ? '/dev/stdin' : path)
  if (!script) throw new Refusal(`${path}: No such file or directory`)
  return script.toString('latin1').replace(/\n$/, '')
}

function editInPlace(call: Call, options: readonly string[], files: readonly string[]): string {
  if (files.length === 0) throw new Refusal('-I or -i may not be used with stdin')
  const link = files.find(file => call.caller.statLink(file)?.isSymbolicLink())
  if (link) refuseIf(call, 'sed/i-refuses-symlinks', `${link}: in-place editing only works for regular files`)
  const words = [...options, '--', ...files]
  if (!call.holds('sed/adds-final-newline')) return runTool(call, words)
  return `${callTool(call, words)} && ${gnu(call, 'sed', '-i', '$a\\', '--', ...files)}`
}

function inspect(call: Call): void {
  if (takesScriptForSuffix(call)) call.shows('sed/i-takes-a-suffix')
  if (call.has('f')) return
  // What follows "a\" is likely a variable that holds a new line.
  const guessNewLine = (script: string): string => script.replace(new RegExp(`(?<=[aic]\\\\)${unknown}`, 'g'), '\n')
  takeDashAsFile(call.operands.slice(call.has('e') ? 0 : 1), call)
  spellOptions({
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
