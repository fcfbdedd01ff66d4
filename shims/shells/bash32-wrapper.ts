// Writes the scripts that stand in for macOS's bash and sh. It is apart from bash32/, whose parser only the translator
// needs.
import { createHash } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { quote, quoteCommand } from '../../base/shell-quote.js'
import type { Target } from '../systems/systems.js'
import { wordSeparator } from '../tools/processes/table.js'
import { bellCount } from '../wrapper/desk.js'
import type { WrapperFacts } from '../wrapper/model.js'
import { readPart, renderShebang, renderRequest, renderVariables, translatorMain } from '../wrapper/render.js'
import { laxCheck } from './bash32/edits/spelling.js'
import { nameMachine, version, versionParts } from './bash32/version.js'

export interface OldBashPrograms {
  /** A shell that starts fast. */
  sh: string
  /** A link that is not named sh. */
  bash: string
  /** A link to the same, named sh. */
  bashAsSh: string
  cat: string
  env: string
  node: string
}

export interface OldBash {
  tool: 'bash' | 'sh'
  target: Target
  /** The host's. */
  bashVersion: string
  programs: OldBashPrograms
}

/** The edited copies of scripts are kept in the `desk`, so only its owner's scripts are edited. */
export function renderOldBash({ tool, target, bashVersion, programs }: OldBash, desk: string): string {
  const { system, release } = target
  const identity = system.identify?.(release)
  const shared = { system: system.name, release, identity, holding: [], bashVersion, temporaryFolder: desk }
  const facts = { ...shared, tool, programs: { ...programs } }
  const prologue = writePrologue({ ...shared, tool: 'bash request', programs: {} }, programs.node, desk)
  return [
    renderShebang(programs.sh),
    renderVariables({ tool, bash: programs.bash, plain: tool === 'sh' ? programs.bashAsSh : programs.bash, prologue }),
    renderVariables({ separator: wordSeparator }),
    readPart('../shells/bash32/shell/start.sh'),
    // No reply is kept in a memo, since each depends on the whole environment.
    renderVariables({ desk, memo: '', code: '' }),
    renderRequest(facts),
  ].join('')
}

function writePrologue(facts: WrapperFacts, node: string, desk: string): string {
  const parts = fileURLToPath(new URL('../shells/bash32/shell', import.meta.url))
  const machine = nameMachine(facts)
  const settings = [desk, String(bellCount), JSON.stringify(facts), node, translatorMain]
  const text = [
    `_shport_last=$_ _shport_settings=(${quoteCommand(settings)})`,
    `_shport_VERSINFO=(${quoteCommand([...versionParts, machine])}) _shport_version=${quote(version)}`,
    `_shport_lax=(${quote(laxCheck)})`,
    `MACHTYPE=${quote(machine)} HOSTTYPE=${quote(facts.identity?.machine ?? '')}`,
    readPart('../shells/bash32/shell/prologue.sh').replaceAll('"$_shport_parts"', () => quote(parts)),
  ].join('\n')
  const path = join(desk, `prologue-${createHash('sha256').update(text).digest('hex').slice(0, 16)}`)
  writeFileSync(path, text)
  return path
}
