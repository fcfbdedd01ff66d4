// Raises an objection for each platform where a rule holds.
import { labelTarget } from '../../shims/systems/systems.js'
import { describeQuirk } from '../../shims/tools/catalogue.js'
import { describeAppletQuirk } from '../../shims/inspect/busybox.js'
import { generalRules, type GeneralRuleId } from '../../shims/inspect/general-rules.js'
import { isNotInBin } from '../../shims/inspect/paths.js'
import { notInBin } from '../../shims/tools/absent-tools.js'
import { shellRules, type ShellRuleId } from '../../shims/shells/rules.js'
import type { LintPlatform } from './platforms.js'
import { isSh, type Dialect, type Objection, type Scope, type Span } from './scope.js'

const shellRuleById = new Map(shellRules.map(rule => [rule.id, rule]))

export function isShellRule(id: string): boolean {
  return shellRuleById.has(id)
}

export function objectEverywhere(id: GeneralRuleId, span: Span, scope: Scope): void {
  scope.file.objections.push({ id, span, scope, ...generalRules[id] })
}

/** `tool` is given for a builtin that fails as a tool would, so that a fallback can make up for it. */
export function objectToShell(
  id: ShellRuleId,
  span: Span,
  scope: Scope,
  tool?: string,
  platforms = scope.file.platforms,
): void {
  for (const platform of platforms) {
    // What macOS's sh lacks, it lacks only in POSIX mode.
    if (scope.shell.isPosix === false && id !== 'sh/signal-numbers' && hasOldBash(platform, scope.dialect)) continue
    const shell = nameAffectedShell(id, platform, scope.dialect)
    if (shell) objectInShell(id, shell, { platform: platform.name, tool, span, scope })
  }
}

export function objectToOldBash(id: ShellRuleId, span: Span, scope: Scope, tool?: string): void {
  for (const platform of scope.file.platforms) {
    if (!platform.target || !hasOldBash(platform, scope.dialect)) continue
    const shell = `${labelTarget(platform.target)}'s ${id.startsWith('bash/') ? 'bash 3.2' : 'sh'}`
    objectInShell(id, shell, { platform: platform.name, tool, span, scope })
  }
}

/** Whether bash 3.2 runs code of this dialect. A layer that installs bash leaves the one in /bin. */
export function hasOldBash({ target, shell, hasNewBash }: LintPlatform, dialect: Dialect): boolean {
  if (target?.system.name !== 'macos' || dialect === 'other') return false
  if (isSh(dialect)) return shell === undefined
  return dialect === 'bin-bash' || !hasNewBash
}

function objectInShell(
  id: string,
  shell: string,
  place: Pick<Objection, 'platform' | 'tool' | 'span' | 'scope'>,
): void {
  const rule = shellRuleById.get(id)
  if (rule)
    place.scope.file.objections.push({ ...rule, explanation: rule.explanation.replace('{system}', shell), ...place })
}

/** For a quirk that a call's surroundings set off, and not its arguments. */
export function objectToQuirk(id: string, tool: string, span: Span, scope: Scope): void {
  for (const platform of scope.file.platforms)
    if (platform.tools.get(tool)?.holding.includes(id)) objectToTool(id, tool, platform, span, scope)
}

export function objectToTool(
  id: string,
  tool: string,
  { name, target, hasBusyBox }: LintPlatform,
  span: Span,
  scope: Scope,
): void {
  const isAbsence = id.endsWith('/absent')
  const text = hasBusyBox && !isAbsence ? describeAppletQuirk(id) : target && describeQuirk(id, target)
  const removed = {
    explanation: `The platform ${name} has no ${tool}.`,
    portable: 'Guard the case with a prerequisite, or do without.',
    source: 'the platform',
  }
  if (text || isAbsence) scope.file.objections.push({ id, ...(text ?? removed), platform: name, tool, span, scope })
}

export function objectToPath(
  program: string,
  tool: string,
  { name, target }: LintPlatform,
  span: Span,
  scope: Scope,
): void {
  if (!target || !isNotInBin(program, target)) return
  scope.file.objections.push({
    ...notInBin,
    explanation: notInBin.explanation.replace('{system}', labelTarget(target)),
    platform: name,
    tool,
    span,
    scope,
  })
}

function nameAffectedShell(
  id: ShellRuleId,
  { target, shell, systemRules }: LintPlatform,
  dialect: Dialect,
): string | undefined {
  const system = target && systemRules.has(id) ? labelTarget(target) : undefined
  if (id.startsWith('bourne/')) return system && !shell && dialect === 'bin-sh' ? `${system}'s /bin/sh` : undefined
  if (isSh(dialect) && shell) {
    const isAffected = shellRuleById.get(id)?.shells.split(' ').includes(shell)
    return isAffected ? shell.replace('busybox', "BusyBox's sh") : undefined
  }
  if (!system) return undefined
  if (id === 'sh/signal-numbers') return system
  return isSh(dialect) ? `${system}'s sh` : undefined
}
