// Turns a cause into a finding: the case, the call, the difference and the portable form.
import { relative } from 'node:path'
import type { Finding } from '../../reports/findings.js'
import { describeQuirk, echoQuirk, wordQuirk } from '../../shims/quirks/catalogue.js'
import { readSource } from '../adapters/sources.js'
import { findTitle } from '../diagnose/lines.js'
import type { PlatformPlan } from '../platform/plan.js'
import type { Cause } from './causes.js'
import type { Setting } from './laboratory.js'
import type { Part } from './parts.js'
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

export function placeSymptom({ file, project }: Setting, { case: name, line }: Symptom): Pick<Finding, 'file' | 'line' | 'case'> {
  return { file: relative(project.from, file.absolutePath), ...line && { line }, ...name !== undefined && { case: name } }
}

export function wordCause(setting: Setting, symptom: Symptom, { part, quirks, partners }: Cause): Omit<WhyFinding, 'kind'> {
  const { plan, file } = setting
  const { target } = plan
  const source = readSource(file.absolutePath).text
  const texts = quirks.flatMap(({ id }) => {
    const text = target && describeQuirk(id, target)
    return text ? [{ difference: `${text.explanation.replace(/\.$/, '')} (${id}).`, portable: text.portable }] : []
  })
  const wordings = texts.length > 0 ? texts : [wordPart(part, plan, source)]
  const [{ call, case: calledIn } = { call: undefined, case: symptom.case }] = quirks
  const line = part.type === 'tool' ? findCall(source, part.name, calledIn) : undefined
  return {
    ...placeSymptom(setting, { ...symptom, line: line ?? symptom.line }),
    ...part.type === 'tool' && { tool: part.name },
    message: [
      ...wordings.map(({ difference }) => difference),
      ...calledIn !== undefined && calledIn !== symptom.case ? [`The call is in the earlier case "${calledIn}".`] : [],
      ...partners.length > 0 ? [`It does harm only together with ${partners.map(({ name }) => name).join(' and ')}.`] : [],
    ].join(' '),
    ...quirks.length > 0 && { quirks: quirks.map(({ id }) => id) },
    ...call && { call },
    portable: wordings.map(({ portable }) => portable).join(' '),
  }
}

/** For a part that has no quirk to its name. */
function wordPart({ type, name }: Part, plan: PlatformPlan, source: string): { difference: string, portable: string } {
  if (type === 'variable') return { difference: `${plan.name} sets the variable ${name}.`, portable: `Set or unset ${name} in the test.` }
  if (type === 'folder') return { difference: `${plan.name} puts ${name} on PATH.`, portable: 'Guard the case with a prerequisite on the version that it needs.' }
  if (type === 'prereq') return { difference: `${plan.name} forces ${name} ${plan.forcedPrereqs.get(name) ? 'on' : 'off'}.`, portable: 'Check that the case has the guards that it needs.' }
  const change = plan.tools.get(name)
  if (change?.type === 'absent') return { difference: `${plan.name} has no ${name}.`, portable: 'Guard the case with a prerequisite, or do without.' }
  if (change?.type === 'moved') return { difference: `On ${plan.name}, ${name} is not in /bin or /usr/bin.`, portable: `Find it on PATH, as with "#!/usr/bin/env ${name}".` }
  const portable = `Keep to what POSIX gives ${name}. "shport lint --on ${plan.stack}" may show the line.`
  if (change?.type === 'link') return { difference: `On ${plan.name}, ${name} is ${change.program}, which differs here.`, portable }
  // No shim runs for the shell's own echo, so this much is only read.
  const echo = name === 'sh' && plan.target && /\becho -[ne]/.test(source) ? wordQuirk(echoQuirk, plan.target) : undefined
  if (echo) return { difference: `Its sh differs, most likely in this: ${echo.explanation.replace(/\.$/, '')} (${echoQuirk.id}).`, portable: echo.portable }
  return { difference: `On ${plan.name}, ${name} is ${change?.polyfill ? 'a polyfill' : 'simulated'}, and differs here.`, portable }
}

/** The first line of the case that names the tool. For a call outside any case, the only such line of the file. */
function findCall(source: string, tool: string, title: string | undefined): number | undefined {
  const lines = source.split('\n')
  const naming = lines.flatMap((text, index) => !/^\s*#/.test(text) && text.split(/[^\w.+-]+/).includes(tool) ? [index + 1] : [])
  const start = title ? findTitle(lines, title) : 0
  if (start === 0) return naming.length === 1 ? naming[0] : undefined
  const end = lines.findIndex((text, index) => index >= start && /^\s*(?:test_expect_\w+|@test)\s/.test(text)) + 1 || Infinity
  return naming.find(line => line > start && line < end) ?? start
}
