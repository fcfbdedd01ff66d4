// What why needs to know of macOS's bash, which is two parts of a platform: bash and sh.
import { basename, resolve } from 'node:path'
import { isFile } from '../../base/file-system.js'
import { shorten } from '../../base/text.js'
import { bashNames } from '../../reports/model.js'
import { isWrittenInShell } from '../adapters/language.js'
import { isBashQuirk } from '../diagnose/constructs.js'
import { callWidth } from '../diagnose/shim-log.js'
import type { LintFinding } from '../lint/lint.js'
import { isInProject, type PlatformPlan } from '../platform/plan.js'
import { listNamedFiles } from '../shell/named-files.js'
import { readSource } from '../shell/sources.js'
import type { Setting } from './experiments.js'
import type { Cause, PlatformPart } from './parts.js'
import type { Symptom } from './symptoms.js'

/** As in "./tool: line 3: declare: -A: invalid option". */
const complaint = /([^\s:]+): (?:eval: )?line (\d+):/g
const asksForVersion = /^(?!\s*#).*(?:\bBASH_VERS(?:ION|INFO)\b|\bbash --version)/

export const versionPart = { type: 'quirk', name: 'bash', id: 'bash/version' } as const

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
  setting: Setting,
  symptom: Symptom,
  inTest: LintFinding | undefined,
): Promise<LintFinding | undefined> {
  const { file, project, lintFiles } = setting
  const paths = listScripts(setting, symptom)
  if (paths.length === 0) return inTest
  const constructs = (await lintFiles(paths)).filter(({ kind }) => isBashQuirk(kind))
  const elsewhere = constructs.find(finding => resolve(project.from, finding.file) !== file.absolutePath)
  return constructs.find(finding => isComplainedOf(finding, symptom)) ?? inTest ?? elsewhere
}

/** Its place is the first line that asks for the version. */
export function blameVersion(setting: Setting, symptom: Symptom): Pick<Cause, 'part' | 'quirks'> {
  const [asking] = [setting.file.absolutePath, ...listScripts(setting, symptom)].flatMap(file =>
    readSource(file)
      .text.split('\n')
      .flatMap((text, index) =>
        asksForVersion.test(text) ? [{ call: shorten(text.trim(), callWidth), at: { file, line: index + 1 } }] : [],
      ),
  )
  return { part: versionPart, quirks: [{ id: versionPart.id, count: 1, case: symptom.case, ...asking }] }
}

/** The project's scripts that bash complains of, and those that the test names or loads. */
function listScripts({ file, plan }: Setting, symptom: Symptom): string[] {
  const complainedOf = [...(symptom.output ?? '').matchAll(complaint)].map(([, path = '']) =>
    resolve(file.cwd, path.replace(/^\/private(?=\/)/, '')),
  )
  const named = listNamedFiles(file.kind === 'command' ? file.path : readSource(file.absolutePath).text, file)
  return [...new Set([...complainedOf, ...named, ...file.libraries.map(({ path }) => path)])].filter(
    path => isFile(path) && isInProject(plan, path) && isWrittenInShell(readSource(path)),
  )
}
