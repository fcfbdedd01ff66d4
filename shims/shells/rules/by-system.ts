// The rules that hold for the sh of OpenBSD, NetBSD and illumos, each of which has a source of its own.
import type { SystemName } from '../../quirk.js'
import { generalKnowledge } from '../../systems/layout.js'
import type { ShellRule, ShellRuleId } from './facts.js'

/** What neither FreeBSD's sh nor any KornShell has. */
const bashOnly: readonly ShellRuleId[] = [
  'sh/no-old-arithmetic',
  'sh/no-indirection',
  'sh/no-bash-variables',
  'sh/no-uid',
  'sh/no-declare',
  'sh/no-folder-stack',
  'sh/no-shopt',
  'sh/no-function-export',
  'bash/no-case-conversion',
  'bash/no-transformations',
  'bash/no-mapfile',
  'bash/no-coproc',
  'bash/no-error-pipe',
]
/** What ksh93 has, and the sh of no BSD. */
const newerSyntax: readonly ShellRuleId[] = [
  'sh/no-arithmetic-command',
  'sh/no-arithmetic-for',
  'sh/no-append',
  'sh/no-here-strings',
  'sh/no-process-substitution',
  'sh/no-joint-redirection',
  'sh/no-replacement',
  'sh/no-substrings',
  'sh/no-source',
  'sh/no-exec-options',
  'bash/no-joint-append',
  'bash/no-named-descriptors',
  'bash/no-test-v',
  'bash/no-newer-variables',
]

/** A rule that is true there only in part is left out. */
const moreSystems: readonly { system: SystemName; source: string; ids: readonly ShellRuleId[] }[] = [
  {
    system: 'openbsd',
    source: 'oksh 7.9 of June 2026, run as sh on Linux',
    ids: [
      ...bashOnly,
      ...newerSyntax,
      'sh/no-dollar-quotes',
      'sh/no-caret-negation',
      'sh/dot-searches-only-path',
      'sh/no-read-timeout',
      'sh/signal-numbers',
      'sh/assignment-before-function',
      'echo/reads-backslashes',
      'bash/no-fall-through',
    ],
  },
  {
    system: 'netbsd',
    source: `NetBSD's sh, from ${generalKnowledge}`,
    ids: [
      ...bashOnly,
      ...newerSyntax,
      'sh/no-double-brackets',
      'sh/no-arrays',
      'sh/no-function-keyword',
      'sh/no-select',
      'sh/no-brace-expansion',
      'sh/no-typeset',
      'sh/no-trap-extensions',
      'sh/signal-numbers',
      'echo/takes-one-option',
    ],
  },
  {
    system: 'illumos',
    source: "ksh93u+m 1.0.4, run on Linux with System V's echo; reports from illumos of 2019 and 2025",
    ids: [
      ...bashOnly,
      'sh/no-local',
      'sh/no-odd-function-names',
      'sh/no-high-descriptors',
      'sh/assignment-before-function',
      'sh/signal-status',
      'echo/no-e',
      'echo/no-n',
      'echo/reads-backslashes',
    ],
  },
]

export function addSystems(rule: ShellRule): ShellRule {
  const more = moreSystems.filter(({ ids }) => ids.some(id => id === rule.id))
  const on = { ...rule.on, ...Object.fromEntries(more.map(({ system }) => [system, '*'])) }
  return { ...rule, on, source: [rule.source, ...more.map(({ source }) => source)].join('; ') }
}
