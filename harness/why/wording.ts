// Turns a cause into a finding: the case, the call, the difference and the portable form.
import { relative, resolve } from 'node:path'
import { isFile } from '../../base/file-system.js'
import { describeBash } from '../../reports/bash.js'
import type { Finding } from '../../reports/findings.js'
import type { FiredQuirk } from '../../reports/model.js'
import { describeLayoutPart } from '../../shims/inspect/paths.js'
import type { LayoutPart } from '../../shims/systems/layout.js'
import { describeQuirk } from '../../shims/tools/catalogue.js'
import { readSource } from '../shell/sources.js'
import { isLintable } from '../adapters/test-file.js'
import { findTitle } from '../shell/titles.js'
import { readExplanation, type LintFinding } from '../lint/finding.js'
import type { PlatformPlan } from '../platform/plan.js'
import { findBash } from '../platform/report-entry.js'
import { showRawBytes } from '../../base/raw-names.js'
import { locateCall } from './calls.js'
import type { Setting } from './experiments.js'
import { findLikelyConstruct, isOldBash } from './old-bash.js'
import type { Cause, PlatformPart } from './parts.js'
import { findFlagged } from './suspects.js'
import type { Symptom } from './symptoms.js'

export interface WhyFinding extends Finding {
  kind: 'difference' | 'skip' | 'fails-on-host' | 'flaky' | 'unexplained'
  /** The ids of the guilty quirks, and the last call that showed one. */
  quirks?: string[]
  call?: string
  portable?: string
  /** The code that decides the prerequisite. */
  probe?: string
  /** The end of what the failure printed. */
  output?: string
}

interface Wording {
  difference: string
  portable: string
}

export function placeSymptom(
  { file, project }: Setting,
  { case: name, line: known }: Symptom,
): Pick<Finding, 'file' | 'line' | 'case'> {
  // A run gives only its failed cases a line.
  const line = known ?? (name ? findTitle(readSource(file.absolutePath).text.split('\n'), name) : 0)
  const shown = file.kind === 'command' ? file.path : showRawBytes(relative(project.from, file.absolutePath))
  return { file: shown, ...(line && { line }), ...(name !== undefined && { case: name }) }
}

export async function wordCause(
  setting: Setting,
  symptom: Symptom,
  { part, quirks, partners }: Cause,
): Promise<Omit<WhyFinding, 'kind'>> {
  const tool = ['variable', 'folder', 'prereq', 'layout'].includes(part.type) ? undefined : part.name
  const [fired] = quirks
  const calledIn = fired ? fired.case : symptom.case
  // A shell or a real program records nothing, so reading is all that can show the line.
  const inTest = part.type === 'tool' ? findFlagged(setting, part, calledIn) : undefined
  const flagged = isOldBash(setting.plan, part) && !fired ? await findLikelyConstruct(setting, symptom, inTest) : inTest
  const known = quirks.flatMap(({ id }) => wordQuirk(id, setting.plan) ?? [])
  const wordings = known.length > 0 ? known : [wordPart(part, setting.plan, flagged)]
  const call = flagged?.code ?? fired?.call
  const isCalled = tool !== undefined && !fired?.at && isLintable(setting.file)
  const line =
    flagged?.line ?? (isCalled ? locateCall(setting.file.absolutePath, { tool, call, case: calledIn }) : undefined)
  return {
    ...placeSymptom(setting, { ...symptom, line: line ?? symptom.line }),
    ...(flagged === inTest ? placeConstruct(setting, fired) : { file: flagged?.file }),
    ...(tool && { tool }),
    message: [
      ...wordings.map(({ difference }) => difference),
      ...(calledIn !== undefined && calledIn !== symptom.case
        ? [`The call is in the earlier case "${calledIn}".`]
        : []),
      ...(partners.length > 0 ? [`It does harm only together with ${partners.join(' and ')}.`] : []),
    ].join(' '),
    ...(quirks.length > 0 && { quirks: quirks.map(({ id }) => id) }),
    ...(call && { call }),
    portable: wordings.map(({ portable }) => portable).join(' '),
  }
}

/** One in a script that is gone, or in none, leaves the finding at its case. */
function placeConstruct({ project }: Setting, fired: FiredQuirk | undefined): Pick<Finding, 'file' | 'line'> {
  const { file, line } = fired?.at ?? {}
  const path = file && resolve(project.root, file)
  return path && isFile(path) ? { file: showRawBytes(relative(project.from, path)), line } : {}
}

function wordQuirk(id: string, { target }: PlatformPlan): Wording | undefined {
  const text = target && describeQuirk(id, target)
  return text && { difference: cite(text.explanation, id), portable: text.portable }
}

/** For a part that has no quirk to its name. */
function wordPart({ type, name }: PlatformPart, plan: PlatformPlan, flagged: LintFinding | undefined): Wording {
  if (type === 'variable')
    return { difference: `${plan.name} sets the variable ${name}.`, portable: `Set or unset ${name} in the test.` }
  if (type === 'folder')
    return {
      difference: `${plan.name} puts ${name} on PATH.`,
      portable: 'Guard the case with a prerequisite on the version that it needs.',
    }
  if (type === 'prereq')
    return {
      difference: `${plan.name} forces ${name} ${plan.forcedPrereqs.get(name) ? 'on' : 'off'}.`,
      portable: 'Check that the case has the guards that it needs.',
    }
  if (type === 'layout' && plan.target) return describeLayoutPart(name as LayoutPart, plan.target)
  if (type === 'identity') {
    return {
      difference:
        `This happens only where uname or $OSTYPE names ${plan.name}'s system, ` +
        `and no tool's quirk accounts for it.`,
      portable: 'Check the path that the code takes for that name.',
    }
  }
  const change = plan.tools.get(name)
  if (change?.type === 'absent')
    return (
      wordQuirk(`${name}/absent`, plan) ?? {
        difference: `${plan.name} has no ${name}.`,
        portable: 'Guard the case with a prerequisite, or do without.',
      }
    )
  const difference = `On ${plan.name}, ${describeReplacement(name, plan)}, and differs here.`
  const standard = name === 'bash' && plan.bash ? 'bash 3.2 has' : `POSIX gives ${name}`
  if (!flagged) return { difference, portable: `Keep to what ${standard}.` }
  return {
    difference: `${difference} Most likely: ${cite(readExplanation(flagged), flagged.kind)}`,
    portable: flagged.mend,
  }
}

function describeReplacement(name: string, plan: PlatformPlan): string {
  const bash = findBash(plan)
  const played = bash?.plays.find(each => each === name)
  if (bash && played) return describeBash({ ...bash, plays: [played] })
  const change = plan.tools.get(name)
  if (change?.type === 'link') return `${name} is ${change.program}`
  return `${name} is ${change?.type === 'script' && change.polyfill ? 'a polyfill' : 'simulated'}`
}

function cite(explanation: string, id: string): string {
  return `${explanation.replace(/\.$/, '')} (${id}).`
}
