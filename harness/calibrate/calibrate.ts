// Checks a simulation against a real system, by running the recorded scripts on both.
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { decodeText } from '../../base/decode.js'
import { errorCode } from '../../base/error-code.js'
import { UsageError } from '../../base/usage-error.js'
import { holdsOn } from '../../shims/systems/systems.js'
import { allQuirks } from '../../shims/tools/catalogue.js'
import { loadProject, type Project, type ProjectOptions } from '../config/load.js'
import type { IsolationChoice } from '../config/schema.js'
import { Workspace } from '../host/workspace.js'
import { planPlatforms } from '../platform/make-plan.js'
import type { PlatformPlan } from '../platform/plan.js'
import { chooseIsolation, preparePlatform } from '../platform/prepare.js'
import { warnOfPlans } from '../platform/report-entry.js'
import { askReal, askSimulation, type Progress } from './ask.js'
import { judgeScript, listQuirks, type Disagreement, type Sides } from './compare.js'
import { warnOfUnlikeness } from './likeness.js'
import { chooseScripts, type Script } from './scripts.js'
import { writeShFile } from './sh-file.js'
import { readTranscript, type SystemFacts, type Transcript } from './transcript.js'

export interface CalibrationScriptOptions extends ProjectOptions {
  /** The simulated platform. */
  against?: string
  /** Keeps to the scripts about these tools. */
  tools?: readonly string[]
}

export interface CalibrateOptions extends CalibrationScriptOptions {
  against: string
  /** The real platform. */
  on?: string
  /** In its place, what the sh file printed, or the path of a file that has it. */
  answers?: Buffer | string
  isolation?: IsolationChoice
  signal?: AbortSignal
  onProgress?: (progress: Progress) => void
}

export interface Calibration {
  real: SystemFacts & { name: string }
  simulated: SystemFacts & { name: string }
  /** How many scripts suit the simulation. Each is agreed on, or is in one of the four lists. */
  scripts: number
  agreed: number
  disagreements: Disagreement[]
  notSimulated: Uncompared[]
  /** They need a program or a locale that only one of the machines has. */
  setAside: Uncompared[]
  /** With any of these, the comparison is not whole. */
  unanswered: Uncompared[]
  /** The ids of the simulation's listed quirks, by whether a script that was compared shows them. */
  quirks: { checked: string[]; unchecked: string[] }
  warnings: string[]
}

export interface Uncompared {
  id: string
  tool: string
  script: string
  reason: string
}

/** The text of the sh file, for a machine that shport can't reach. */
export async function writeCalibrationScript(options: CalibrationScriptOptions = {}): Promise<string> {
  const { against, tools } = options
  const plan = against === undefined ? undefined : planSimulation(against, await loadProject(options))
  return writeShFile(chooseScripts(plan, tools))
}

export async function calibrate(options: CalibrateOptions): Promise<Calibration> {
  const { on, answers, signal, onProgress } = options
  const project = await loadProject(options)
  const plan = planSimulation(options.against, project)
  const scripts = chooseScripts(plan, options.tools)
  if ((on === undefined) === (answers === undefined))
    throw new UsageError('Give either a real platform with --on, or with --from what the file from --script printed.')
  const name = on ?? (typeof answers === 'string' ? answers : 'The input')
  const source = answers === undefined ? planReal(name, project) : loadAnswers(answers, name, project, scripts)

  return Workspace.use(async workspace => {
    const context = { project, workspace, signal, onProgress }
    const isolation = chooseIsolation(options, project)
    const simulation = await preparePlatform(plan, isolation, workspace)
    const askPlatform = async (real: PlatformPlan): Promise<Transcript> => {
      const far = { project, signal, withoutProject: true }
      return askReal(await preparePlatform(real, isolation, workspace, far), scripts, context)
    }
    const real = 'answers' in source ? source : await askPlatform(source)
    const answered = scripts.filter(({ id }) => real.answers.has(id))
    const simulated = await askSimulation(simulation, answered, context)
    return summarize(name, scripts, { real, simulated, plan })
  })
}

function planOne(flag: string, name: string, project: Project): PlatformPlan {
  const [plan, ...others] = planPlatforms([name], project)
  if (!plan || others.length > 0) throw new UsageError(`${flag} takes one platform, not "${name}".`)
  return plan
}

function planSimulation(name: string, project: Project): PlatformPlan {
  const plan = planOne('--against', name, project)
  if (plan.simulated && !plan.remote) return plan
  throw new UsageError(`--against takes a platform that shport simulates here, such as macos. "${name}" is real.`)
}

function planReal(name: string, project: Project): PlatformPlan {
  const plan = planOne('--on', name, project)
  if (!plan.simulated) return plan
  throw new UsageError(
    `--on takes a real platform with no layers: host, image:NAME, ssh:HOST or such a one of the config's. ` +
      `"${name}" is simulated.`,
  )
}

function loadAnswers(
  given: Buffer | string,
  source: string,
  { from }: Project,
  scripts: readonly Script[],
): Transcript {
  let bytes: Buffer
  try {
    bytes = typeof given === 'string' ? readFileSync(resolve(from, given)) : given
  } catch (error) {
    throw new UsageError(`Can't read ${source} (${errorCode(error)}).`)
  }
  const transcript = readTranscript(decodeText(bytes), source)
  if (scripts.some(({ id }) => transcript.answers.has(id))) return transcript
  throw new UsageError(`${source} answers none of the scripts. Make the sh file again, with the same flags as here.`)
}

function summarize(name: string, scripts: readonly Script[], sides: Sides): Calibration {
  const { real, simulated, plan } = sides
  const verdicts = scripts.map(script => ({ script, ...judgeScript(script, sides) }))
  const listUncompared = (kind: string): Uncompared[] =>
    verdicts.flatMap(({ script: { id, tool, text }, ...verdict }) =>
      verdict.kind === kind && 'reason' in verdict ? [{ id, tool, script: text, reason: verdict.reason }] : [],
    )
  const compared = verdicts.filter(verdict => !('reason' in verdict))
  const shown = new Set(compared.flatMap(({ script }) => listQuirks(script, sides)))
  const holding = new Set(allQuirks.filter(({ on }) => plan.target && holdsOn(on, plan.target)).map(({ id }) => id))
  return {
    real: { name, ...real.facts },
    simulated: { name: plan.name, ...simulated.facts },
    scripts: scripts.length,
    agreed: verdicts.filter(({ kind }) => kind === 'agreed').length,
    disagreements: verdicts.flatMap(verdict => (verdict.kind === 'disagreed' ? [verdict.disagreement] : [])),
    notSimulated: listUncompared('notSimulated'),
    setAside: listUncompared('setAside'),
    unanswered: listUncompared('unanswered'),
    quirks: { checked: [...holding].filter(id => shown.has(id)), unchecked: [...holding].filter(id => !shown.has(id)) },
    warnings: [...warnOfPlans([plan]), ...warnOfUnlikeness(real.facts, simulated.facts, plan)],
  }
}
