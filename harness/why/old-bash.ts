// What why needs to know of macOS's bash, which is two parts of a platform: bash and sh.
import { basename, resolve } from 'node:path'
import { isFile } from '../../base/file-system.js'
import { bashNames } from '../../reports/model.js'
import { isWrittenInShell } from '../adapters/language.js'
import { isBashQuirk } from '../diagnose/constructs.js'
import type { LintFinding } from '../lint/lint.js'
import { isInProject, type PlatformPlan } from '../platform/plan.js'
import { listNamedFiles } from '../shell/named-files.js'
import { readSource } from '../shell/sources.js'
import type { Setting } from './experiments.js'
import type { PlatformPart } from './parts.js'
import type { Symptom } from './symptoms.js'

/** As in "./tool: line 3: declare: -A: invalid option". */
const complaint = /([^\s:]+): (?:eval: )?line (\d+):/g

export function isOldBash(plan: PlatformPlan, { type, name }: PlatformPart): boolean {
  return plan.bash !== undefined && type === 'tool' && bashNames.some(each => each === name)
}

/** Whether bash complains of that line in a failure's output. */
export function isComplainedOf({ file, line }: { file?: string; line: number }, { output = '' }: Symptom): boolean {
  return [...output.matchAll(complaint)].some(
    ([, path = '', number]) => Number(number) === line && basename(path) === basename(file ?? path),
  )
}

/**
 * A real bash records nothing, so its line is lint's: the one that it complains of, or else `inTest`, or else the first
 * in the scripts that the test loads or names.
 */
export async function findLikelyConstruct(
  { file, plan, project, lintFiles }: Setting,
  symptom: Symptom,
  inTest: LintFinding | undefined,
): Promise<LintFinding | undefined> {
  const complainedOf = [...(symptom.output ?? '').matchAll(complaint)].map(([, path = '']) =>
    resolve(file.cwd, path.replace(/^\/private(?=\/)/, '')),
  )
  const named = listNamedFiles(file.kind === 'command' ? file.path : readSource(file.absolutePath).text, file)
  const paths = [...new Set([...complainedOf, ...named, ...file.libraries.map(({ path }) => path)])].filter(
    path => isFile(path) && isInProject(plan, path) && isWrittenInShell(readSource(path)),
  )
  if (paths.length === 0) return inTest
  const constructs = (await lintFiles(paths)).filter(({ kind }) => isBashQuirk(kind))
  const elsewhere = constructs.find(finding => resolve(project.from, finding.file) !== file.absolutePath)
  return constructs.find(finding => isComplainedOf(finding, symptom)) ?? inTest ?? elsewhere
}
