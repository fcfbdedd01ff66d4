// Finds the program that the platforms have several releases of, and puts them in order.
import compare from 'semver/functions/compare.js'
import { printable } from '../../base/text.js'
import { UsageError } from '../../base/usage-error.js'
import { findProgram } from '../../base/find-program.js'
import { listFolder, tryRealPath } from '../../base/file-system.js'
import { listAddedFolders } from '../platform/plan.js'
import type { Platform } from '../platform/platform.js'
import { askLibrary, type ProbeContext } from './ask.js'
import type { Releases } from './history.js'
import { isPlainName, readProgramOfRange } from '../config/prereq-names.js'

interface Choice {
  releases?: Releases
  /** Why no program was chosen, though some may differ. */
  doubt?: string
}

// Each candidate is run, and a folder such as /usr/local/bin is not one program's.
const mostCandidates = 8

/** `names` are the prerequisites that were asked for. A range among them points at its program. */
export async function findReleases(
  platforms: readonly Platform[],
  program: string | undefined,
  names: readonly string[],
  context: ProbeContext,
): Promise<Choice> {
  if (program !== undefined) return { releases: await readNamed(platforms, program, context) }
  const candidates = listCandidates(platforms)
  const advice = 'Name the one to compare with --program.'
  if (candidates.length > mostCandidates)
    return { doubt: `These platforms have their own copies of ${candidates.length} programs. ${advice}` }
  const differing = (await readReleases(platforms, candidates, context)).filter(
    ({ order }) => order[0]?.version !== order.at(-1)?.version,
  )
  const asked = differing.filter(releases => names.some(name => readProgramOfRange(name) === releases.program))
  // Programs that are released together, as git and scalar are, count as the one with the shortest name.
  const choices = (asked.length > 0 ? asked : differing).sort((a, b) => a.program.length - b.program.length)
  const [releases] = choices
  const isOnlyOne = choices.every(({ order }) =>
    order.every(({ platform, version }) =>
      releases?.order.some(other => other.platform === platform && other.version === version),
    ),
  )
  if (isOnlyOne) return { releases }
  const programs = choices.map(choice => choice.program).join(' and ')
  return { doubt: `The versions of ${programs} differ among these platforms. ${advice}` }
}

async function readNamed(platforms: readonly Platform[], program: string, context: ProbeContext): Promise<Releases> {
  if (!isPlainName(program))
    throw new UsageError(
      `"${printable(program)}" is not a program's name. Give --program one with no folder, such as git.`,
    )
  const [releases] = await readReleases(platforms, [program], context)
  if (releases?.order.length) return releases
  throw new UsageError(
    `None of these platforms has a "${program}" that reports its version. Check --program, and each platform's "path".`,
  )
}

/** The programs in the folders that platforms add to PATH, if there are several copies of them. */
function listCandidates(platforms: readonly Platform[]): string[] {
  const added = platforms.flatMap(({ plan }) => listAddedFolders(plan))
  const countCopies = (name: string): number =>
    new Set(platforms.flatMap(({ plan }) => findProgram(name, plan.path) ?? []).map(tryRealPath)).size
  const names = [...new Set(added.flatMap(listFolder))]
    .filter(name => isPlainName(name) && countCopies(name) > 1)
    .sort()
  // git-shell is a part of git.
  return names.filter(name => !names.some(other => name.startsWith(`${other}-`)))
}

/** The library reads the versions, so that a range made from them means the same in a test. */
async function readReleases(
  platforms: readonly Platform[],
  programs: readonly string[],
  context: ProbeContext,
): Promise<Releases[]> {
  const rows =
    programs.length > 0
      ? await askLibrary(
          platforms,
          programs.map(program => `${program}>=0`),
          context,
        )
      : []
  return rows.map(({ name, versions = {} }) => ({
    program: readProgramOfRange(name) ?? name,
    order: Object.entries(versions)
      .map(([platform, version]) => ({ platform, version }))
      .sort((a, b) => compare(a.version, b.version)),
  }))
}
