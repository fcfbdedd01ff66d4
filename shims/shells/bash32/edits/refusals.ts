// Makes a syntax error strike when bash 3.2 would meet it: as it reads the line of commands that holds it.
import type { Statement } from 'unbash'
import { countLineEnds, type Span } from './draft.js'
import type { Place, Refusal, Settings } from './place.js'
import { spellMessage } from './spelling.js'

/** How to leave the code. Under set -e it is an abort. A string just ends, since nothing is left of it. */
const endings: Readonly<Record<Settings['kind'], string>> = {
  script: ' || :; _shport abort && exit 2; exit 2',
  file: ' || :; _shport abort && exit 2; return 1',
  string: '',
  substitution: '; exit 1',
}

/** bash reads up to the end of a line before it runs any of it. */
export function groupByLine(statements: readonly Statement[], text: string): Span[] {
  const lines: Span[] = []
  for (const { pos, end } of statements) {
    const last = lines.at(-1)
    if (last && !/#|(?<!\\)\n/.test(text.slice(last.end, pos))) last.end = end
    else lines.push({ pos, end })
  }
  return lines
}

/** Says whether the rest of the code is gone. */
export function editRefusals(line: Span, kind: Settings['kind'], place: Place): boolean {
  const { draft, limit } = place
  const refusals = place.refusals.splice(0).sort((a, b) => a.pos - b.pos)
  const certain = refusals.find(({ only }) => !only)
  if (certain) {
    const rest = { pos: line.pos, end: limit }
    const lineEnds = kind === 'substitution' ? '\n'.repeat(countLineEnds(draft.original(rest))) : '\n'
    draft.replace(rest, spellRefusal(certain, line, kind, place) + lineEnds)
    return true
  }
  for (const refusal of new Map(refusals.toReversed().map(refusal => [refusal.id, refusal])).values())
    guardLine(refusal, line, kind, place)
  return false
}

/** The branches of a case leave $? alone. The first expansion shows a trap on DEBUG that the command is ours. */
function guardLine(refusal: Refusal, line: Span, kind: Settings['kind'], place: Place): void {
  const { option, isOn } = refusal.only ?? {}
  const start = `case \${_shport-}:$SHELLOPTS:$BASHOPTS: in *:${option}:*) `
  const failure = spellRefusal(refusal, line, kind, place)
  if (isOn) place.draft.surround(line, `${start}${failure} ;; *) `, ' ;; esac')
  else place.draft.surround(line, start, ` ;; *) ${failure} ;; esac`)
}

function spellRefusal(refusal: Refusal, line: Span, kind: Settings['kind'], { draft }: Place): string {
  const isGuardedAfter = refusal.only?.isOn === false
  const linesBefore = countLineEnds(draft.original({ pos: line.pos, end: refusal.pos }))
  const offset = linesBefore - (isGuardedAfter ? countLineEnds(draft.original(line)) : 0)
  const words = [refusal.id, spellMessage(draft.original(refusal)), 1]
  return `_shport_aside refuse ${words.join(' ')} ${spellMessage(refusal.message)} ${offset}${endings[kind]}`
}
