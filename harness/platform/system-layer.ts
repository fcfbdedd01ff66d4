// The layers that simulate another system: its tools, its absent tools, and its sh.
import { tmpdir } from 'node:os'
import coerce from 'semver/functions/coerce.js'
import satisfies from 'semver/functions/satisfies.js'
import { findProgram } from '../../base/find-program.js'
import { UsageError } from '../../base/usage-error.js'
import { layoutParts } from '../../shims/systems/layout.js'
import { systems, type Target } from '../../shims/systems/systems.js'
import type { LocateOriginal, Question, Rename } from '../../shims/tool-change.js'
import { listSimulatedTools } from '../../shims/tools/catalogue.js'
import { needsNoProgram } from '../../shims/wrapper/model.js'
import { renderWrapper } from '../../shims/wrapper/render.js'
import { linkApplets } from './applet-layer.js'
import { chooseBash } from './choose-bash.js'
import { chooseKsh, chooseShell } from './choose-shell.js'
import { findHostTools, type Programs } from './gnu-tools.js'
import { addGnuTools, applyInventory } from './inventory-layer.js'
import type { PlatformPlan } from './plan.js'

/** A call that only a model refuses so, one for the wrappers that run a command, and one that starts Node. */
const questions: Readonly<Record<string, Question>> = {
  cat: { args: ['--shport'], expected: /^cat: illegal option/m },
  env: { args: ['-i', 'env=answers'], expected: /^env=answers$/m },
  awk: { args: ['BEGIN { print "" >"/dev/null"; print "awk", "answers" }'], expected: /^awk answers$/m },
}
const appletQuestions: Readonly<Record<string, Question>> = {
  cat: { args: ['--shport'], expected: /^cat: unrecognized option: shport$/m },
}
/** These are not always started under the name that they are listed by. */
const interpreters = ['sh', 'node']

/** Reads "macos" or "macos@12.3". Undefined for any other kind of layer. */
export function readTarget(layer: string): Target | undefined {
  const [name, version] = layer.split(/@(.*)/s)
  const system = Object.values(systems).find(candidate => candidate.name === name)
  if (!system) return undefined
  if (version === undefined) return { system, release: system.release }

  const [oldest = system.release, newest] = [system.oldestRelease, coerce(system.release)?.major]
  const release = /^\d+(?:\.\d+){0,2}$/.test(version) ? coerce(version)?.version : undefined
  if (release && satisfies(release, `>=${system.oldestRelease ?? newest} <=${newest}`)) return { system, release }
  const choice = system.oldestRelease
    ? `Give a release from ${oldest.replace(/\.0$/, '')} to ${newest}`
    : `Only release ${newest} is simulated: write "${name}"`
  throw new UsageError(`Unknown platform "${layer}". ${choice}.`)
}

export function simulateSystem(plan: PlatformPlan, layer: string, target: Target): void {
  if (plan.target)
    throw new UsageError(`The platform "${plan.name}" stacks two systems. Put a comma between them to run on each.`)
  plan.target = target
  const { system, release } = target
  if (system.layout)
    plan.layout = new Set(layoutParts.filter(part => part !== '/private' || system.layout?.privateFolders))
  const identity = system.identify?.(release)
  // bash keeps a value that it inherits, and scripts choose their sed options by it.
  if (identity) plan.env.OSTYPE = identity.ostype
  const { programs: hostPrograms, find, displaced, warning } = findHostTools(layer)
  if (warning) plan.warnings.push(warning)

  // A tool with no model is GNU's too, unless an earlier layer chose it.
  for (const [tool, program] of Object.entries(displaced)) {
    const isUnchosen = !plan.tools.has(tool) && findProgram(tool, plan.path) === findProgram(tool)
    if (isUnchosen) plan.tools.set(tool, { type: 'link', program })
  }
  const applets = linkApplets(plan, target)
  const temporaryFolder = tmpdir()
  for (const { tool, model, grammar, holding } of listSimulatedTools(target)) {
    const hostProgram = find(model.program ?? tool) ?? (model.worksAlone ? find('false') : undefined)
    const program = needsNoProgram(model) ? process.execPath : hostProgram
    // What an earlier layer removed stays away.
    if (!program || plan.removedByName.has(tool)) continue
    const facts = { tool, system: system.name, release, identity, grammar, holding, temporaryFolder }
    const busybox = applets.get(tool)
    plan.tools.set(tool, {
      type: 'script',
      linksTo: busybox && 'busybox',
      place: model.place,
      question: busybox ? appletQuestions[tool] : questions[tool],
      render: (locate, rename, findDesk) => {
        const used = (model.uses ?? []).flatMap(name => [find(name) ?? []].flat().map(path => [name, path] as const))
        const programs = locatePrograms(
          { ...hostPrograms, ...Object.fromEntries(used), [tool]: program },
          locate,
          rename,
        )
        if (busybox) programs.applet = rename(locate(busybox), tool)
        return renderWrapper(model, { ...facts, programs }, findDesk())
      },
    })
  }
  const ksh = chooseKsh(target)
  if (ksh && !plan.removedByName.has('ksh')) plan.tools.set('ksh', ksh)
  addGnuTools(plan, target, find)
  applyInventory(plan, target, hostPrograms)
  if (system.name === 'macos') plan.bash = chooseBash(target, hostPrograms, plan.warnings)
  if (plan.bash?.bash && !plan.removedByName.has('bash')) plan.tools.set('bash', plan.bash.bash)
  plan.tools.set('sh', plan.bash?.sh ?? chooseShell(target, hostPrograms, plan.warnings))
}

/** A wrapper starts a program by its bare name, through a folder that holds nothing else. */
function locatePrograms(programs: Programs, locate: LocateOriginal, rename: Rename): Programs {
  return Object.fromEntries(
    Object.entries(programs).map(([name, path]) => [
      name,
      interpreters.includes(name) ? locate(path) : rename(locate(path), name),
    ]),
  )
}
