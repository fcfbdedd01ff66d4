// Writes the sh wrapper that stands in for one tool.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { quote } from '../../base/shell-quote.js'
import { bellCount } from './desk.js'
import type { ToolModel, WrapperFacts } from './model.js'

// Linux before 5.1 cuts a #! line at 127 bytes.
const longestInterpreter = 120

// bash exports variables of its own, which must not show in an environment that was emptied. It puts SHLVL back
// whenever it becomes another program, but it can't export an array.
const dropShellVariables = `test "$SHLVL" != 1 || { unset SHLVL; declare -a SHLVL; }
test -n "\${SHPORT_PLATFORM-}" || unset PWD OLDPWD
`

export const translatorMain = fileURLToPath(new URL('../bundle/translator/main.js', import.meta.url))

const parts = new Map<string, string>()

/** `facts.programs` must also hold node, bash and a fast sh. With an empty `desk`, every call starts Node. */
export function renderWrapper({ runsCommand, place }: ToolModel, facts: WrapperFacts, desk: string): string {
  const { programs } = facts
  return [
    // dash starts fastest, but drops bash's exported functions.
    renderShebang((runsCommand ? programs.bash : programs.sh) ?? 'bash'),
    runsCommand ? dropShellVariables : '',
    place === 'shim folder' ? renderShortCut(facts) : '',
    renderVariables({ desk, id: createHash('sha256').update(JSON.stringify(facts)).digest('hex').slice(0, 16) }),
    renderVariables({ sed: programs.sed ?? '' }),
    readPart('errors.sh'),
    readPart('recall.sh'),
    renderRequest(facts),
  ].join('')
}

/** The part that asks the translator. It needs `_shport_desk`, `_shport_memo` and an empty `_shport_code`. */
export function renderRequest(facts: WrapperFacts): string {
  const { programs } = facts
  return [
    renderVariables({
      bells: String(bellCount),
      facts: JSON.stringify(facts),
      cat: programs.cat ?? '',
      node: programs.node ?? '',
      main: translatorMain,
    }),
    readPart('node.sh'),
    readPart('wrapper.sh'),
  ].join('')
}

/** Under a layout, #! lines reach env's wrapper. Their call, a name and then a file, needs no model. */
function renderShortCut({ tool, programs }: WrapperFacts): string {
  const start = `exec -a ${quote(tool)} ${quote(programs[tool] ?? tool)} "$@"`
  return `case \${1--} in -* | *=*) ;; *) test ! -f "\${2-}" || ${start} ;; esac\n`
}

/**
 * With -p, bash passes exported functions and BASH_ENV on without acting on them.
 * A #! line has no quoting, so an awkward path gives way to env.
 */
export function renderShebang(shell: string): string {
  const isAwkward = /\s/.test(shell) || !shell.startsWith('/') || Buffer.byteLength(shell) > longestInterpreter
  if (isAwkward) return '#!/usr/bin/env -S bash -p\n'
  return `#!${shell}${shell.endsWith('/bash') ? ' -p' : ''}\n`
}

export function renderVariables(variables: Readonly<Record<string, string>>): string {
  return Object.entries(variables)
    .map(([name, value]) => `_shport_${name}=${quote(value)}\n`)
    .join('')
}

/** The shell reads a wrapper at every call, so comments are left out. */
export function readPart(path: string): string {
  const text = parts.get(path) ?? readFileSync(new URL(path, import.meta.url), 'utf8').replace(/^\t*#.*\n/gm, '')
  parts.set(path, text)
  return text
}
