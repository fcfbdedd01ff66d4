// Says where --with and --without had no effect.
import { pluralize } from '../../base/text.js'
import type { Report } from '../../reports/model.js'
import { suggest } from '../../base/usage-error.js'
import type { PlatformPlan } from '../platform/plan.js'

/** An override that can't act, or that names nothing, must not pass in silence. */
export function warnOfIdleOverrides(report: Report, plans: readonly PlatformPlan[]): string[] {
  const forcing = plans.filter(({ forcedPrereqs }) => forcedPrereqs.size > 0)
  const forced = [...new Set(forcing.flatMap(({ forcedPrereqs }) => [...forcedPrereqs.keys()]))]
  const unreached = report.files.filter(({ runs }) => forcing.some(({ name }) => runs[name] && !runs[name].prereqs))
  const warnings =
    unreached.length === 0
      ? []
      : [
          `--with and --without can't force ${forced.join(', ')} in ${pluralize(unreached.length, 'file')}, ` +
            `such as ${unreached[0]?.path} (${unreached[0]?.kind}): ` +
            "they work only with shport's library, Git's and sharness. " +
            'To take a tool away from any suite, use --on no-TOOL.',
        ]

  const runs = report.files.flatMap(file => Object.values(file.runs))
  const asked = [...new Set(runs.flatMap(({ prereqs = {} }) => Object.keys(prereqs)))]
  if (report.partial || report.shard || !runs.some(({ prereqs }) => prereqs)) return warnings
  const idle = forced.filter(name => !asked.includes(name))
  return [...warnings, ...idle.map(name => `No file asked about the prerequisite ${name}.${suggest(name, asked)}`)]
}
