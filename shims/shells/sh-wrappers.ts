// Writes the scripts that stand in for sh. It is apart from the models, whose parser only the translator needs.
import { fileURLToPath } from 'node:url'
import { quote } from '../../base/shell-quote.js'
import { bsdSignals } from '../systems/signals.js'
import type { Target } from '../systems/systems.js'
import { readPart, renderShebang, renderVariables, renderWrapper } from '../wrapper/render.js'

export interface ShellPrograms {
  /** A shell that starts fast. */
  sh: string
  /** A link that is not named sh, under which name bash would read no prologue, and lksh would change its echo. */
  player: string
  cat: string
  node: string
}

/** The folders in shims/shells/ that hold a start.sh, a prologue.sh and a model. */
export type Family = 'ash' | 'pdksh'

/** The edited copies of scripts are kept in the `desk`, so only its owner's scripts are edited. */
export function renderEditingShell(family: Family, target: Target, programs: ShellPrograms, desk: string): string {
  const { player, ...others } = programs
  const system = target.system.name
  const prologue = fileURLToPath(new URL(`../shells/${family}/prologue.sh`, import.meta.url))
  const facts = { tool: 'sh', system, release: target.release, holding: [], temporaryFolder: desk }
  return [
    renderShebang(programs.sh),
    renderVariables({ load: `. ${quote(prologue)}` }),
    renderVariables({ player, plain: programs.sh, prologue, desk, system, signals: bsdSignals.join(' ') }),
    readPart(`../shells/${family}/start.sh`),
    renderWrapper({}, { ...facts, programs: others }, desk),
  ].join('')
}

/** `ksh93` is a link named sh. */
export function renderSystemVShell(fastShell: string, ksh93: string): string {
  return renderShebang(fastShell) + renderVariables({ ksh93 }) + readPart('../shells/system-v-shell.sh')
}
