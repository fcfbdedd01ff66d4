// A whole-file skip gives its reason as free text. The condition above it in the source names the prerequisite.
import type { Source } from '../shell/sources.js'
import type { Check } from './trace.js'

export interface SkipGuard {
  /** The argument of test_have_prereq. */
  asked: string
  /** Whether the file skips when the answer is yes, or when it is no. */
  skipsWhen: boolean
  /** The reason's text, up to its first expansion. */
  reasonStart: string
}

const assignment = /\bskip_all=(?:'([^']*)|"([^"$`\\]*)|([^\s;&$]*))/g
const check = /(!\s+)?test_have_prereq\s+["']?([^\s"';&|)]+)["']?(\s*\|\|)?/g
const conditionReach = 300

const guardsBySource = new WeakMap<Source, SkipGuard[]>()

export function findSkipGuards(source: Source): SkipGuard[] {
  const guards =
    guardsBySource.get(source) ??
    [...source.text.matchAll(assignment)].flatMap(match => {
      const before = source.text.slice(Math.max(0, match.index - conditionReach), match.index)
      // The condition starts after the end of whatever statement came before it.
      const condition = before.split(/\b(?:fi|else|esac|test_done)\b|\n\s*\n|^\s*\}|(?=\b(?:el)?if\s)/m).at(-1) ?? ''
      const inIf = /^(?:el)?if\s/.test(condition)
      return [...condition.matchAll(check)].map(([, negation, asked = '', orElse]) => ({
        asked,
        skipsWhen: !negation === (inIf || !orElse),
        reasonStart: match[1] ?? match[2] ?? match[3] ?? '',
      }))
    })
  guardsBySource.set(source, guards)
  return guards
}

/** Blames a prerequisite only when the source and the file's last check agree. */
export function blameSkip(reason: string, guards: readonly SkipGuard[], lastCheck: Check | undefined): string[] {
  if (!lastCheck) return []
  const { asked, missing } = lastCheck
  const held = missing.length === 0
  const agrees = guards.some(
    guard => guard.asked === asked.join(',') && guard.skipsWhen === held && reason.startsWith(guard.reasonStart.trim()),
  )
  if (!agrees) return []
  return (held ? asked.map(term => (term.startsWith('!') ? term.slice(1) : `!${term}`)) : missing).toSorted()
}
