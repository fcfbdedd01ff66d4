// Checks a call of a program against each platform's tools.
import { toBytes } from '../../base/bytes.js'
import { isPerlInterpreter } from '../../shims/systems/perl.js'
import { inspectApplet } from '../../shims/inspect/busybox.js'
import { inspectCall } from '../../shims/inspect/inspect-call.js'
import { unknown } from '../../shims/unknown.js'
import { objectToPath, objectToTool } from './objections.js'
import type { LintPlatform } from './platforms.js'
import type { Scope, Span } from './scope.js'
import type { Argument } from './values.js'

const writtenInPerl = new Set(['shasum', 'prove', 'perldoc', 'pod2man', 'json_pp'])

/** A program in any other folder, such as /usr/xpg4/bin, was chosen with care. */
export function nameTool(program: string): string {
  return program.replace(/^(?:\/usr)?\/bin\//, '')
}

export function checkTool(program: string, args: readonly Argument[], span: Span, scope: Scope): void {
  const tool = nameTool(program)
  scope.file.onCall?.([tool, ...args.map(({ text }) => text)], span, scope)
  // Asking a tool about itself is how scripts tell systems apart.
  const isQuestion = args.some(({ text }) => text === '--version' || text === '--help')
  for (const platform of scope.file.platforms) {
    objectToPath(program, tool, platform, span, scope)
    const absent = findAbsent(program, platform)
    if (absent) objectToTool(`${absent}/absent`, tool, platform, span, scope)
    else if (!isQuestion && !platform.makers.has(tool))
      for (const id of inspect(tool, args, platform))
        if (isSure(id, args, scope)) objectToTool(id, tool, platform, span, scope)
  }
}

function findAbsent(program: string, { absent }: LintPlatform): string | undefined {
  const tool = nameTool(program)
  if (absent.has('perl') && (isPerlInterpreter(tool) || writtenInPerl.has(tool))) return 'perl'
  return [program, tool].find(name => absent.has(name))
}

function inspect(tool: string, args: readonly Argument[], { target, tools, hasBusyBox }: LintPlatform): string[] {
  const simulated = tools.get(tool)
  if (!simulated && !hasBusyBox) return []
  // After a word that may be several, or none, no one can tell which word is which.
  // find's primaries speak for themselves.
  const lostAt = tool === 'find' ? -1 : args.findIndex(({ splits }) => splits)
  const words = args.slice(0, lostAt < 0 ? undefined : lostAt + 1).map(({ text }) => toBytes(text))
  if (tool === 'tar' && words[0]?.includes(unknown)) return []
  if (!simulated || !target) return inspectApplet(tool, words)
  const { model, grammar, holding } = simulated
  return inspectCall(
    model,
    { tool, system: target.system.name, release: target.release, grammar, holding, programs: {}, temporaryFolder: '' },
    words,
  )
}

function isSure(id: string, args: readonly Argument[], { shell }: Scope): boolean {
  if (id !== 'cp/slash-copies-contents') return true
  // Into a new folder, every cp copies the contents.
  const destination = args.at(-1)?.text ?? ''
  return destination === '.' || shell.folders.has(destination.replace(/\/$/, ''))
}
