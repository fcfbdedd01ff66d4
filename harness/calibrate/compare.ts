// Judges one script by its two answers.
import { fromBytes, isUtf8 } from '../../base/bytes.js'
import { notSimulated, readDeclined } from '../../shims/not-simulated.js'
import { describeQuirk, isCertainQuirk } from '../../shims/tools/catalogue.js'
import { isAbsent, type PlatformPlan } from '../platform/plan.js'
import type { SimulatedTranscript } from './ask.js'
import { listUses, type Script } from './scripts.js'
import type { Answer, Transcript } from './transcript.js'

export interface Sides {
  real: Transcript
  simulated: SimulatedTranscript
  plan: PlatformPlan
}

export interface Disagreement {
  id: string
  tool: string
  shell: string
  script: string
  /** The ids of the quirks that the script shows, the likeliest first. Empty where none is modelled. */
  quirks: string[]
  /** Of the first. */
  explanation?: string
  real: ShownAnswer
  simulated: ShownAnswer
}

/** Output that is not UTF-8 has \xNN for each byte beyond ASCII. */
export interface ShownAnswer {
  status: number
  stdout: string
  /** Its first line. It is not compared. */
  stderr: string
}

export type Verdict =
  | { kind: 'agreed' }
  | { kind: 'disagreed'; disagreement: Disagreement }
  | { kind: 'notSimulated' | 'setAside' | 'unanswered'; reason: string }

export function judgeScript(script: Script, sides: Sides): Verdict {
  const { plan } = sides
  const [real, simulated] = [sides.real.answers.get(script.id), sides.simulated.answers.get(script.id)]
  if (!real || !simulated) return { kind: 'unanswered', reason: 'not in the output' }
  const lack = findLack(script, sides)
  if (lack) return { kind: 'setAside', reason: lack }
  const declined = findDeclined(simulated, sides.simulated.records.get(script.id) ?? [])
  if (declined) return { kind: 'notSimulated', reason: declined }
  if (real.status === 'late') return { kind: 'unanswered', reason: 'ran out of time on the real system' }
  if (simulated.status === 'late') return { kind: 'unanswered', reason: `ran out of time on ${plan.name}` }

  // The simulations promise success or failure. A script that rests on the very number prints it.
  const endsAlike = (real.status === 0) === (simulated.status === 0)
  const ignoresOutput = listUses(script, plan).every(({ isRefused }) => isRefused)
  if (endsAlike && (ignoresOutput || real.stdout === simulated.stdout)) return { kind: 'agreed' }
  const { id, tool, shell, text } = script
  const quirks = listQuirks(script, sides)
  const explanation = plan.target && quirks[0] && describeQuirk(quirks[0], plan.target)?.explanation
  const answers = { real: show(real, real.status), simulated: show(simulated, simulated.status) }
  return {
    kind: 'disagreed',
    disagreement: { id, tool, shell, script: text, quirks, ...(explanation && { explanation }), ...answers },
  }
}

/**
 * A refusal that only the simulation made comes first. A quirk that is broken may not fire, so those that should have
 * come before the others that did.
 */
export function listQuirks(script: Script, { real, simulated, plan }: Sides): string[] {
  const declared = listUses(script, plan).flatMap(({ quirk }) => quirk ?? [])
  const recorded = (plan.target && script.fired[plan.target.system.name]) ?? []
  const fired = simulated.records.get(script.id) ?? []
  const silent = recorded.filter(id => !fired.includes(id))
  const refusals = failsAlone(simulated.answers.get(script.id), real.answers.get(script.id))
    ? fired.filter(isCertainQuirk)
    : []
  return [...new Set([...refusals, ...declared, ...silent, ...fired])].filter(id => !readDeclined(id))
}

/** A pipeline hides a tool's status, but not its complaint. */
function failsAlone(answer: Answer | undefined, other: Answer | undefined): boolean {
  if (!answer || !other) return false
  return (answer.status !== 0 && other.status === 0) || (answer.stderr !== '' && other.stderr === '')
}

/** What one machine happens to have installed says nothing of the simulation. */
function findLack({ text, shell, programs }: Script, { real, simulated, plan }: Sides): string | undefined {
  if (text.includes('C.UTF-8') && !(real.hasUtf8 && simulated.hasUtf8)) return 'needs the locale C.UTF-8'
  const hasFixedPrograms = real.facts.system !== 'Linux' && plan.target?.system.layout !== undefined
  const dependsOnInstalling = (program: string): boolean => {
    const [isReal, isSimulated] = [real, simulated].map(({ missing }) => !missing.includes(program))
    if (isReal === isSimulated) return false
    return !hasFixedPrograms || (!isSimulated && !isAbsent(plan, program))
  }
  const program = [shell, ...programs].find(dependsOnInstalling)
  return program && `needs ${program}, which only one side has`
}

/** A script that clears its environment leaves no record, but the message is still there. */
function findDeclined({ stdout, stderr }: Answer, records: readonly string[]): string | undefined {
  const message = new RegExp(`^shport: ${notSimulated}(.+)`, 'm').exec(`${stdout}\n${stderr}`)
  return records.map(readDeclined).find(Boolean) ?? message?.[1]
}

function show({ stdout, stderr }: Answer, status: number): ShownAnswer {
  const toText = (bytes: string): string =>
    isUtf8(bytes) ? fromBytes(bytes) : bytes.replace(/[\x80-\xff]/g, byte => `\\x${byte.charCodeAt(0).toString(16)}`)
  return { status, stdout: toText(stdout), stderr: toText(stderr) }
}
