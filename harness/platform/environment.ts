// The environment of a command on a platform. docs/suites.md lists the variables that are public.
import { writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { quoteCommand } from '../../base/shell-quote.js'
import type { Project } from '../config/load.js'
import { expandVariables, type Variables } from '../config/variables.js'
import { libraryPath } from '../host/package-files.js'
import type { Workspace } from '../host/workspace.js'
import type { Remote } from '../remote/open.js'
import { listForced } from './forced-prereqs.js'
import { leaveRepository } from '../config/git-variables.js'
import { findLayout, isAbsent } from './plan.js'
import type { Platform } from './platform.js'
import { listGovernedTools, proveInForce } from './proof.js'

// These belong to one run of one file, and would mislead a run of shport inside it.
const perRunVariables = [
  'SHPORT_HOOK',
  'SHPORT_ORIGINALS',
  'SHPORT_CAPTURE',
  'SHPORT_PREREQ_LOG',
  'SHPORT_QUIRK_LOG',
  'SHPORT_OUTPUT_PIPE',
  'SHPORT_AUDIT',
  'SHPORT_OMIT',
  'SHPORT_LIFTED',
  'SHPORT_TMPDIR',
]

export function buildEnvironment(
  platform: Platform,
  project: Project,
  suiteEnv: Variables | undefined,
  workspace: Workspace,
): Readonly<Variables> {
  const { plan, remote } = platform
  return workspace.once(`environment ${plan.name} ${JSON.stringify(suiteEnv)}`, () => {
    const forced = listForced(plan)
    const base: Variables = {
      ...(remote ? describeFarSide(platform, remote) : inheritEnvironment(platform)),
      SHPORT_PLATFORM: plan.stack,
      SHPORT_ROOT: platform.resolve(project.root),
      ...(!remote && { SHPORT_OUTER_RUNS: `${process.env.SHPORT_OUTER_RUNS ?? ''} ${process.pid}`.trim() }),
      SHPORT_LIB: libraryPath,
      SHPORT_SH: nameSh(platform),
      SHPORT_WITH: forced.with.join(' '),
      SHPORT_WITHOUT: forced.without.join(' '),
      SHPORT_PREREQS: writeOwnPrereqs(project, workspace),
      SHPORT_PREREQ_CACHE: workspace.makeFolder(),
    }
    const scope = remote ? { ...remote.scope, ...plan.env, ...base } : base
    // Where both set a variable, the platform wins: it is the thing being varied.
    const env: Variables = { ...base, ...expandVariables(suiteEnv ?? {}, scope), ...plan.env }
    // A suite's variables can undo a platform that held without them. Ours can't, and an audit varies them.
    const own = Object.entries(suiteEnv ?? {}).filter(([name]) => !name.startsWith('SHPORT_'))
    const prove = (): void => proveInForce(platform, { env, root: project.root })
    if (own.length > 0 && !remote) workspace.once(`proof ${plan.name} ${JSON.stringify(own)}`, prove)
    const path = (env.PATH ?? '').split(':').map(folder => remote?.carrier.place(folder) ?? folder)
    return { ...env, SHPORT_PREREQ_PATH: path.join(':') }
  })
}

/**
 * This process's variables as the platform has them. A function that bash exported would hide a tool, so it goes, and
 * one that names a program, as SHELL does, follows it. Nobody logs in with a shell that the system lacks.
 */
export function inheritEnvironment(platform: Platform): Variables {
  const functions = listGovernedTools(platform.plan).flatMap(tool => [`BASH_FUNC_${tool}%%`, `BASH_FUNC_${tool}()`])
  // bash exports "_" as the program that it started, and dash passes it on.
  // Scripts take it for their own path, and write there.
  const dropped = new Set([...perRunVariables, ...functions, '_'])
  const inherited = Object.entries(process.env).flatMap(([name, value]) =>
    value === undefined || dropped.has(name) ? [] : [[name, platform.relocate(value)] as const],
  )
  const { temporary } = platform
  return {
    ...findLayout(platform.plan, '/etc')?.login,
    ...Object.fromEntries(inherited),
    ...(isAbsent(platform.plan, basename(process.env.SHELL ?? '')) && { SHELL: nameSh(platform) }),
    ...(temporary && { TMPDIR: temporary, SHPORT_TMPDIR: temporary }),
    ...platform.plan.env,
    PATH: platform.path.join(':'),
  }
}

/** As buildEnvironment, for a test or a probe, which must not reach the repository that shport was started in. */
export function buildTestEnvironment(
  platform: Platform,
  project: Project,
  suiteEnv: Variables | undefined,
  workspace: Workspace,
): Readonly<Variables> {
  return workspace.once(`test environment ${platform.plan.name} ${JSON.stringify(suiteEnv)}`, () =>
    leaveRepository(buildEnvironment(platform, project, suiteEnv, workspace), { ...suiteEnv, ...platform.plan.env }),
  )
}

function nameSh({ isolation, sh }: Platform): string {
  return isolation === 'namespace' ? '/bin/sh' : sh
}

/** The copy may have no repository, and a test's git must not then find one in the far user's home. */
function describeFarSide({ path }: Platform, { carrier }: Remote): Variables {
  return { PATH: path.join(':'), GIT_CEILING_DIRECTORIES: dirname(carrier.tree) }
}

function writeOwnPrereqs({ settings }: Project, workspace: Workspace): string {
  return workspace.once('own prerequisites', () => {
    const path = join(workspace.makeFolder(), 'prereqs.sh')
    const lines = Object.entries(settings.prereqs ?? {}).map(
      ([name, probe]) => `${quoteCommand(['test_shared_prereq_', name, 'from shport.toml', probe])}\n`,
    )
    writeFileSync(path, `:\n${lines.join('')}`)
    return path
  })
}
