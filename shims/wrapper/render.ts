// Writes the sh wrapper that stands in for one tool.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { quote } from '../../base/shell-quote.js'
import type { ToolModel, WrapperFacts } from './model.js'
import { readShortOptions } from './options.js'
import { createContext } from './translate.js'

// Linux before 5.1 cuts a #! line at 127 bytes.
const longestInterpreter = 120

const parts = new Map<string, string>()

/** `facts.programs` must also hold node, bash and a fast sh. */
export function renderWrapper(model: ToolModel, facts: WrapperFacts): string {
  const { programs, grammar } = facts
  const body = ['node.sh', 'start.sh', ...(model.shell ?? []).map(name => `../tools/${name}.sh`), 'finish.sh']
    .map(readPart)
    .join('')
  const plainOptions = [...(grammar ? readShortOptions(grammar) : [])].filter(
    ([letter]) => !model.respell?.[letter] && !model.hardOptions?.includes(letter),
  )
  // "?" is no option, and keeps a bracket expression from being empty.
  const listLetters = (wanted: string): string =>
    plainOptions.flatMap(([letter, takes]) => (takes === wanted ? [letter] : [])).join('') || '?'

  const variables: Record<string, string | undefined> = {
    _tool: facts.tool,
    _real: programs[model.program ?? facts.tool],
    _flags: listLetters('nothing'),
    _valued: listLetters('value'),
    _permutes: grammar?.permutes ? 't' : '',
    _takes_number: grammar?.takesNumber ? 't' : '',
    _runs_command: model.runsCommand ? 't' : '',
    _holding: facts.holding.join(' '),
    _unit: '\x1f',
    _node: programs.node,
    _main: fileURLToPath(new URL('../bundle/wrapper/main.js', import.meta.url)),
    _facts: JSON.stringify(facts),
    ...Object.fromEntries([...body.matchAll(/\$_gnu_(\w+)/g)].map(([, name = '']) => [`_gnu_${name}`, programs[name]])),
    ...model.variables?.(createContext(facts, () => {})),
  }
  const header = Object.entries(variables)
    .map(([name, value]) => `${name}=${quote(value ?? '')}\n`)
    .join('')
  // dash starts fastest, but drops bash's exported functions.
  return `${renderShebang((model.runsCommand ? programs.bash : programs.sh) ?? 'bash')}${header}${body}`
}

/** With -p, bash passes exported functions and BASH_ENV on without acting on them. A #! line has no quoting, so an awkward path gives way to env. */
export function renderShebang(shell: string): string {
  const isAwkward = /\s/.test(shell) || !shell.startsWith('/') || Buffer.byteLength(shell) > longestInterpreter
  if (isAwkward) return '#!/usr/bin/env -S bash -p\n'
  return `#!${shell}${shell.endsWith('/bash') ? ' -p' : ''}\n`
}

/** The shell reads a wrapper at every call, so comments are left out. */
export function readPart(path: string): string {
  const text = parts.get(path) ?? readFileSync(new URL(path, import.meta.url), 'utf8').replace(/^\t*#.*\n/gm, '')
  parts.set(path, text)
  return text
}
