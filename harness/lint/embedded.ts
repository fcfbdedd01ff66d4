// Shell code that a command is given as text: the bodies of cases, sh -c, and scripts that a test writes.
import type { Command } from 'unbash'
import { isKnown, unknown } from '../../shims/unknown.js'
import { embedCode } from './positions.js'
import { addGuard } from './guards.js'
import { startShell, type Dialect, type Scope, type ShellOptions, type Value } from './scope.js'
import { findDialect, readShebangPrograms } from './script-kind.js'
import { readShellOptions } from './shell-options.js'
import { checkTool } from './tools.js'
import { readInput, type Argument } from './values.js'

const startsCase = /^test_(?:expect_(?:success|failure|unstable)|perf)$/
const takesCode = /^(?:test_when_finished|test_atexit|test_debug|trap|eval)$/
/** Each of a hook's words is code. */
const shellSpecHook = /^(?:Before|After)(?:Each|All|Call|Run)?$/
const runnableMode = /\+\w*x|^0?[57]\d\d$/

/** The scope to check each piece in. */
export function listEmbedded(name: string, args: readonly Argument[], command: Command, scope: Scope): Scope[] {
  if (startsCase.test(name)) return readCase(args, command, scope)
  if (shellSpecHook.test(name) && !scope.file.functions.has(name))
    return args.flatMap(code => enter(code, { ...scope, isChained: false, isConditional: true }))
  if (takesCode.test(name)) {
    // Under eval, syntax that a shell lacks fails as a tool would, so a fallback makes up for it.
    const guarded = addGuard(scope, { coversAll: name === 'eval' && scope.guard.coversTools })
    return name === 'trap' || args.length === 1
      ? enter(args[0], { ...guarded, isChained: false, isConditional: true })
      : []
  }
  if (name === '.' || name === 'source') {
    const written = scope.shell.files.get(args[0]?.text.replace(/^\.\//, '') ?? '')
    return written && isKnown(written.text) ? enter(written, { ...scope, isChained: false }) : []
  }
  if (name === 'test_lazy_prereq')
    return enter(args[1], { ...addGuard(scope, { coversAll: true }), isChained: false, isConditional: true })
  if (name === 'write_script') {
    const [, interpreter] = args
    const program = interpreter ? nameInterpreter(interpreter) : 'sh'
    checkTool(program, [], command, scope)
    return start(readInput(command, scope), findDialect(program), scope)
  }
  if (name === 'chmod' && runnableMode.test(args[0]?.text ?? '')) {
    return args.flatMap(({ span }) => {
      const script = span.type === 'Word' ? scope.shell.files.get(span.value) : undefined
      const program = script && readShebangPrograms(script.text)
      return program ? start(script, findDialect(program.at(-1) ?? ''), scope) : []
    })
  }
  const dialect = findDialect(
    command.name && name === unknown ? nameInterpreter({ text: name, span: command.name }) : name,
  )
  return dialect === 'other' ? [] : readShellCall(args, dialect, command, scope)
}

function readCase(args: readonly Argument[], command: Command, scope: Scope): Scope[] {
  const [title, last] = args.slice(-2)
  if (!title || !last) return []
  const body = last.text === '-' ? readInput(command, scope) : last
  const caseName = title.text.includes(unknown) && title.span.type === 'Word' ? title.span.value : title.text
  const isChained = command.name?.value !== 'test_perf' && !/^\s*set -\w*e/m.test(body?.text ?? '')
  const guarded = addGuard(scope, args.length > 2 && args[0]?.text !== '' ? { coversAll: true } : undefined)
  return enter(body, {
    ...guarded,
    shell: { ...scope.shell, files: new Map(), folders: new Set() },
    caseName,
    isChained,
  })
}

function readShellCall(args: readonly Argument[], dialect: Dialect, command: Command, scope: Scope): Scope[] {
  const at = args.findIndex(
    ({ text }, index) => !/^[-+]/.test(text) && !/^[-+]\w*[oO]$/.test(args[index - 1]?.text ?? ''),
  )
  const options = args.slice(0, at < 0 ? undefined : at).map(({ text }) => text)
  const hasOption = (letter: string): boolean =>
    options.some(option => /^-[a-z]+$/.test(option) && option.includes(letter))
  const readsInput = !hasOption('c') && (at < 0 || hasOption('s'))
  const given = hasOption('c') ? args[at] : undefined
  const program = readsInput ? readInput(command, scope) : given
  return hasOption('n') ? [] : start(program, dialect, scope, readShellOptions(options))
}

function nameInterpreter({ text, span }: Pick<Argument, 'text' | 'span'>): string {
  if (/\bPERL_PATH\b/.test(span.text)) return 'perl'
  return /\b(?:TEST_)?SHELL_PATH\b/.test(span.text) ? 'sh' : text
}

/** For code that a new shell runs. */
function start(value: Value | undefined, dialect: Dialect, scope: Scope, options?: ShellOptions): Scope[] {
  return enter(value, {
    ...scope,
    dialect,
    shell: startShell(value?.text ?? '', options),
    isChained: false,
    isConditional: false,
  })
}

function enter(value: Value | undefined, scope: Scope): Scope[] {
  return value?.span && value.text !== unknown
    ? [{ ...scope, code: embedCode(value.text, value.span, value.code ?? scope.code) }]
    : []
}
