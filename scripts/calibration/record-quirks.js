// Records which quirks each script sets off, so that calibration can name one after it has broken. It needs a build.
import { writeFileSync } from 'node:fs'
import { askSimulation } from '../../dist/harness/calibrate/ask.js'
import { chooseScripts } from '../../dist/harness/calibrate/scripts.js'
import { loadProject } from '../../dist/harness/config/load.js'
import { Workspace } from '../../dist/harness/host/workspace.js'
import { planPlatform } from '../../dist/harness/platform/make-plan.js'
import { preparePlatform } from '../../dist/harness/platform/prepare.js'
import { readDeclined } from '../../dist/shims/not-simulated.js'
import { systems } from '../../dist/shims/systems/systems.js'
import { firedFile } from './gather.js'

const project = await loadProject({})

async function record(system, workspace) {
  const plan = planPlatform(system, project)
  const platform = await preparePlatform(plan, 'auto', workspace)
  const { records } = await askSimulation(platform, chooseScripts(plan), { project, workspace })
  const scriptsByQuirk = {}
  for (const [script, quirks] of records) {
    for (const quirk of quirks.filter(id => !readDeclined(id))) (scriptsByQuirk[quirk] ??= []).push(script)
  }
  const quirks = Object.keys(scriptsByQuirk).sort()
  return Object.fromEntries(quirks.map(quirk => [quirk, scriptsByQuirk[quirk].join(' ')]))
}

const fired = {}
for (const system of Object.keys(systems)) fired[system] = await Workspace.use(workspace => record(system, workspace))
writeFileSync(firedFile, `${JSON.stringify(fired, null, 1)}\n`)
