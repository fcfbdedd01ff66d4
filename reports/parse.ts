// Turns text into a report, or into one message that says what is wrong with it.
import * as v from 'valibot'
import { shorten } from '../base/text.js'
import { isBroken, isPlatformName, reportFormat, type Report, type ReportFile } from './model.js'
import { fileSchema, reportSchema } from './schema.js'
import { refuse } from '../base/usage-error.js'

/** `label` names the text in a message. Fields that a later release added are kept. */
export function parseReport(text: string, label: string = 'The text'): Report {
  if (text.trim() === '') throw refuse(`${label} is empty, so it is not a report. Did the command that wrote it fail?`)
  const value = parseJson(text, label)
  const format = (value as { format?: unknown } | null)?.format
  if (typeof format !== 'number') throw refuse(`${label} is not a report of shport: it has no "format" number.`)
  if (format > reportFormat)
    throw refuse(
      `${label} has format ${format}, from a newer shport. This one reads up to format ${reportFormat}: upgrade it.`,
    )
  const fault = findFaultOfShape(value as { files?: unknown }) ?? findContradiction(value as Report)
  if (fault) throw refuse(`${label} is a damaged report: ${fault}.`)
  return value as Report
}

function parseJson(text: string, label: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    if (!text.trimStart().startsWith('{'))
      throw refuse(`${label} is not a report, which is JSON. To make one from a log, use "shport import".`)
    const cause = shorten((error as Error).message, 100)
    throw refuse(`${label} is a damaged report: it is cut short, or is not valid JSON (${cause}).`)
  }
}

/** The checker copies what it is given, so it gets one file at a time. */
function findFaultOfShape(report: { files?: unknown }): string | undefined {
  if (!Array.isArray(report.files)) return check(reportSchema, report, '')
  let fault = check(reportSchema, { ...report, files: [] }, '')
  for (let index = 0; !fault && index < report.files.length; index++)
    fault = check(fileSchema, report.files[index], `.files[${index}]`)
  return fault
}

function check(schema: v.GenericSchema, value: unknown, start: string): string | undefined {
  const [issue] = v.safeParse(schema, value, { abortEarly: true }).issues ?? []
  if (!issue) return undefined
  const steps = (issue.path ?? []).map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
  const place = (start + steps.join('')).slice(1)
  return issue.input === undefined
    ? `${place} is missing`
    : `${place} should be ${issue.expected ?? issue.type}, and is ${shorten(issue.received, 60)}`
}

function findContradiction({ platforms, files, shard }: Report): string | undefined {
  const names = new Set<string>()
  for (const { name } of platforms) {
    if (!isPlatformName(name)) return `"${name}" can't name a platform`
    if (names.has(name)) return `it has the platform "${name}" twice`
    names.add(name)
  }
  if (shard && !(shard.index >= 1 && shard.index <= shard.count))
    return `it claims to be shard ${shard.index} of ${shard.count}`
  const paths = new Set<string>()
  for (const file of files) {
    if (paths.has(file.path)) return `it has the file ${file.path} twice`
    paths.add(file.path)
    const contradiction = findContradictionInFile(file, names)
    if (contradiction) return contradiction
  }
  return undefined
}

function findContradictionInFile(
  { path, runs, cases }: ReportFile,
  platforms: ReadonlySet<string>,
): string | undefined {
  for (const name in runs)
    if (!platforms.has(name)) return `${path} has a run on "${name}", which is not among its platforms`
  for (const { results } of cases) {
    for (const name in results) {
      const run = Object.hasOwn(runs, name) && runs[name]
      if (!run) return `${path} has a result on "${name}", but no run there`
      // A gate goes by the runs.
      if (results[name]?.status === 'fail' && !isBroken(run.status))
        return `${path} has a failed case on "${name}", but its run there is a ${run.status}`
    }
  }
  return undefined
}
