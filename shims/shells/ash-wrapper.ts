// Writes the script that stands in for FreeBSD's sh. It is apart from ash/, whose parser only the translator needs.
import { fileURLToPath } from 'node:url'
import type { Target } from '../systems/systems.js'
import { readPart, renderShebang, renderVariables, renderWrapper } from '../wrapper/render.js'
import { bsdSignals } from '../systems/signals.js'

export interface AshPrograms {
  /** A shell that starts fast. */
  sh: string
  /** A link that is not named sh, under which name bash would read no prologue. */
  bash: string
  cat: string
  node: string
}

/** The edited copies of scripts are kept in the `desk`, so only its owner's scripts are edited. */
export function renderAsh({ system, release }: Target, programs: AshPrograms, desk: string): string {
  const prologue = fileURLToPath(new URL('../shells/ash/prologue.sh', import.meta.url))
  const facts = { tool: 'sh', system: system.name, release, holding: [], temporaryFolder: desk }
  return [
    renderShebang(programs.sh),
    renderVariables({ bash: programs.bash, plain: programs.sh, prologue, desk, signals: bsdSignals.join(' ') }),
    readPart('../shells/ash/start.sh'),
    renderWrapper({}, { ...facts, programs: { ...programs } }, desk),
  ].join('')
}
