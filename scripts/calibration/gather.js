// Chooses, from the tests' scripts, those that "shport calibrate" may run on a real machine.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { inspectScript } from '../../dist/harness/calibrate/safety/inspect.js'
import { readRows } from './rows.js'
import { findUnsteadiness } from './unsteady.js'

/** By system and quirk, the ids of the scripts that set it off. record-quirks.js writes it. */
export const firedFile = new URL('../../test/fixtures/quirks-fired.json', import.meta.url)

/** Scripts use these to set the stage. */
const helpers = ['mkdir', 'cat', 'touch', 'ln', 'ls', 'env', 'chmod', 'id']

export async function gatherScripts() {
  const scripts = new Map()
  for (const { text, shell = 'sh', topic, use } of await readRows()) {
    const id = createHash('sha256').update(`${shell}\n${text}`).digest('hex').slice(0, 10)
    if (!scripts.has(id)) scripts.set(id, { id, shell, text, topic, uses: [], fired: {} })
    scripts.get(id).uses.push(use)
  }
  for (const [system, quirks] of Object.entries(JSON.parse(readFileSync(firedFile, 'utf8')))) {
    for (const [quirk, ids] of Object.entries(quirks)) {
      for (const { fired } of ids.split(' ').flatMap(id => scripts.get(id) ?? [])) (fired[system] ??= []).push(quirk)
    }
  }

  const gathered = { kept: [], unsafe: [], unsteady: [] }
  for (const { topic, ...script } of scripts.values()) {
    const { hazard, programs } = inspectScript(script.text)
    const cause = findUnsteadiness(script)
    if (hazard) gathered.unsafe.push({ ...script, reason: hazard })
    else if (cause) gathered.unsteady.push({ ...script, reason: cause })
    else gathered.kept.push({ ...script, tool: nameTool(topic, script.uses, programs), programs })
  }
  return gathered
}

function nameTool(topic, uses, programs) {
  if (topic === 'sh' || topic === 'bash') return topic
  const named = [topic, ...uses.map(({ quirk }) => quirk?.split('/')[0])].find(name => programs.includes(name))
  return named ?? programs.find(name => !helpers.includes(name)) ?? programs[0] ?? 'sh'
}
