// Finds what fails under every release of uutils.
import { basename } from 'node:path'
import { findGnuProbes, uutilsRules, type UutilsRuleId } from '../../shims/inspect/uutils.js'
import { isKnown } from '../../shims/unknown.js'
import { textOf, type Scope, type Span } from './scope.js'
import type { Argument } from './values.js'

const toolPath = /^(?:(?:\/usr)?\/bin\/(\w+)|(?:\$\(|`)(?:command -v|which|type -[pP]) (\w+)[)`])$/
const beforeCommand = /(?:^|[;&|({]|\b(?:then|do|if|exec|run|nohup))[ \t!]*(?:\.\/)?$/

export function checkUutils(tool: string, args: readonly Argument[], span: Span, scope: Scope): void {
  if (!scope.file.platforms.some(({ makers }) => makers.size > 0) || /uutils/i.test(scope.file.text)) return
  // The script is ready for the probe to fail, but not for the answer to be wrong.
  const asProbe = { ...scope, guard: { ...scope.guard, coversTools: false } }
  if (args[0]?.text === '--version' && probesForGnu(span, scope))
    object('uutils/version-is-not-gnu', tool, span, asProbe)
  const renamed = ['ln', 'cp', 'install'].includes(tool) ? findRenamed(args, span, scope) : undefined
  if (renamed) object('uutils/refuses-unknown-name', renamed, span, scope)
}

function probesForGnu({ pos, end }: Span, { code }: Scope): boolean {
  return findGnuProbes(code.text).some(({ position }) => position >= pos && position < end)
}

/** The tool that a call gives another name, if the script then runs it. A copy may be wanted only as a binary file. */
function findRenamed(args: readonly Argument[], span: Span, scope: Scope): string | undefined {
  const [source, destination] = args.slice(-2)
  if (!source || !destination) return undefined
  const [, byPath, bySearch] = toolPath.exec(unquote(textOf(source.span, scope))) ?? []
  const tool = byPath ?? bySearch
  const name = basename(destination.text)
  // It takes a tool's name after a prefix too, as in uu-sleep.
  if (!tool || !isKnown(name) || name.endsWith(tool)) return undefined
  return isRunIn(unquote(scope.code.text.slice(span.end)), unquote(textOf(destination.span, scope))) ? tool : undefined
}

function isRunIn(code: string, path: string): boolean {
  return code.split('\n').some(line => {
    const pieces = line.split(path)
    const isWholeWord = (index: number): boolean => /^(?:$|[\s;&|)])/.test(pieces[index + 1] ?? '')
    return pieces.slice(0, -1).some((before, index) => beforeCommand.test(before) && isWholeWord(index))
  })
}

function unquote(code: string): string {
  return code.replace(/["']/g, '')
}

function object(id: UutilsRuleId, tool: string, span: Span, scope: Scope): void {
  for (const { name, makers } of scope.file.platforms)
    if (makers.get(tool) === 'uutils')
      scope.file.objections.push({ id, ...uutilsRules[id], platform: name, tool, span, scope })
}
