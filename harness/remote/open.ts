// Opens a real platform: reaches it, copies the project there, and sets it up.
import { hostname } from 'node:os'
import { isAbsolute, join } from 'node:path'
import { errorCode } from '../../base/error-code.js'
import { pluralize } from '../../base/text.js'
import type { PlatformRemote } from '../../reports/model.js'
import { expandVariables, type Variables } from '../config/variables.js'
import type { Workspace } from '../host/workspace.js'
import { acquireLock } from '../process/lock.js'
import { Watchdog } from '../process/watchdog.js'
import { Carrier } from './carrier.js'
import { Connection } from './connection.js'
import { copyProject, digest, nameTree, sealCopy, type CopyContext } from './copy.js'
import type { Channel } from './job.js'
import type { Link } from './link.js'
import { RemoteError, type RemotePlan } from './plan.js'
import { listProjectFiles, type ProjectFiles } from './project-files.js'
import { runSetup } from './setup.js'
import { findVenue, type Venue } from './venue.js'

export interface Remote extends Channel {
  description: PlatformRemote
  /** The platform's own variables. */
  env: Variables
  /** What "${NAME}" stands for in the config. A login's variables are the far side's. */
  scope: Partial<Variables>
  /** The paths in the copy, from its top. */
  sent?: ReadonlySet<string>
  /** What the setup printed, if it ran. */
  setupLog?: Buffer
  warnings: string[]
}

export interface RemoteContext {
  /** The platform's layers. Each stack has a copy of its own, since its variables may change what is built. */
  stack: string
  root: string
  /** The config's top-level variables. */
  env: Variables
  /** Folders that go before the far side's PATH. */
  path: readonly string[]
  /** With none, nothing of the project goes across, and no setup runs. */
  project: { needed: readonly string[]; out: string | undefined } | undefined
  workspace: Workspace
  onNote: (note: string) => void
  signal: AbortSignal | undefined
}

const shortKeyLength = 8

export async function openRemote(plan: RemotePlan, context: RemoteContext): Promise<Remote> {
  const { root, project, signal } = context
  // The far side cleans up by itself if shport is killed, and this does so here.
  Watchdog.of(context.workspace)
  if (!project) return openEmpty(plan, context)
  const files = await listProjectFiles({ root, copy: plan.copy, hasSetup: plan.setup.length > 0, ...project }).catch(
    (error: unknown) => {
      if (!errorCode(error)) throw error
      throw new RemoteError(`could not read the project: ${(error as Error).message}. Leave that out with "copy".`)
    },
  )
  const key = digest([hostname(), root, context.stack, plan.address])
  const recipe = plan.setup.length > 0 ? describeSetup(plan, context) : undefined
  const release = await acquireLock(`copy ${key}`, signal)
  try {
    const venue = await findVenue(plan.address, { ...context, key, recipe })
    const remote = await furnish(plan, venue, { files, key, recipe }, context)
    remote.sent = new Set(files.entries.map(({ path }) => path))
    if (!recipe && files.compiled.length > 0) {
      remote.warnings.push(
        `${describeCompiled(files)} went across as built here. ` +
          'Give the platform a "setup" that builds there, or name them in "copy".',
      )
    }
    return remote
  } finally {
    release()
  }
}

async function openEmpty(plan: RemotePlan, context: RemoteContext): Promise<Remote> {
  const venue = await findVenue(plan.address, { ...context, key: undefined, recipe: undefined })
  const connection = await connect(venue.link, context)
  const tree = join(connection.runFolder, 'tree')
  await connection.ask({ purpose: 'make a folder there', script: `mkdir ${tree}`, signal: context.signal })
  return describeRemote(
    plan,
    venue,
    connection,
    new Carrier(connection, context.workspace, context.root, tree),
    context,
  )
}

async function furnish(
  plan: RemotePlan,
  venue: Venue,
  { files, key, recipe }: { files: ProjectFiles; key: string; recipe: string | undefined },
  context: RemoteContext,
): Promise<Remote> {
  const { workspace, onNote, signal } = context
  const reach = async (link: () => Promise<Link>): Promise<[Remote, CopyContext]> => {
    const connection = await connect(link, context)
    const kept = await findKeptFolder(connection, key)
    const carrier = new Carrier(connection, workspace, files.top, join(kept, nameTree(files.top)))
    return [describeRemote(plan, venue, connection, carrier, context), { connection, kept, onNote, signal }]
  }
  let [remote, copy] = await reach(venue.link)
  const copied = await copyProject(files, digest([key, venue.identity, recipe]), copy)
  if (!recipe || (copied.recipe === recipe && venue.keepsSetup)) {
    if (copied.hasChanged) await sealCopy(recipe, copy)
    return remote
  }
  if (files.compiled.length > 0) onNote(`leaving ${describeCompiled(files)} here, for the setup to build`)
  if (venue.linkUntouched) {
    await remote.connection.close()
    ;[remote, copy] = await reach(venue.linkUntouched)
  }
  const PATH = [...context.path, remote.connection.variables.PATH].join(':')
  const base = { SHPORT_ROOT: remote.carrier.place(context.root), SHPORT_PLATFORM: context.stack, PATH }
  const env = { ...base, ...expandVariables(context.env, { ...remote.scope, ...remote.env, ...base }), ...remote.env }
  remote.setupLog = await runSetup(plan.setup, remote, { cwd: context.root, env, workspace, onNote, signal })
  const problem = await venue.saveSetup?.()
  if (problem) remote.warnings.push(`its setup will run again next time, since its work could not be kept: ${problem}.`)
  await sealCopy(problem ? undefined : recipe, copy)
  return remote
}

/** A digest of all that the setup is given from here. */
function describeSetup({ setup, env }: RemotePlan, context: RemoteContext): string {
  // These two are the far side's, and vary from one shell to the next here.
  const scope = { ...process.env, PATH: '${PATH}', TMPDIR: '${TMPDIR}' }
  return digest([setup, context.path, [context.env, ...env].map(layer => [layer, expandVariables(layer, scope)])])
}

function describeCompiled({ compiled }: ProjectFiles): string {
  return `${pluralize(compiled.length, 'compiled file')} (${compiled[0]}${compiled.length > 1 ? ', …' : ''})`
}

async function connect(makeLink: () => Promise<Link>, { workspace, signal }: RemoteContext): Promise<Connection> {
  const connection = await Connection.open(await makeLink(), signal)
  workspace.onClose(() => connection.close())
  return connection
}

async function findKeptFolder(connection: Connection, key: string): Promise<string> {
  const { keptFolder, handOver } = connection.link
  const owner = connection.learnt('owner')
  // docker gives a new volume to root, whatever the image's user.
  if (/^[1-9]\d*:\d+$/.test(owner)) await handOver?.(owner)
  if (keptFolder) return keptFolder
  const { XDG_CACHE_HOME: cache = '', HOME: home = '' } = connection.variables
  const base = isAbsolute(cache) ? cache : join(home, '.cache')
  if (!isAbsolute(base)) throw new RemoteError('a login there has no HOME, so the project has no place to go.')
  // Tests put sockets in the tree, as gpg does, and a socket's path is limited.
  return join(base, 'shport', key.slice(0, shortKeyLength))
}

function describeRemote(
  plan: RemotePlan,
  venue: Venue,
  connection: Connection,
  carrier: Carrier,
  { root }: RemoteContext,
): Remote {
  const scope = { ...process.env, ...connection.variables, SHPORT_ROOT: carrier.place(root) }
  const env: Variables = {}
  for (const layer of plan.env) Object.assign(env, expandVariables(layer, { ...scope, ...env }))
  const [release, kernel] = [connection.learnt('release'), connection.learnt('kernel')]
  const user = connection.learnt('user')
  const system = release && kernel ? `${release} (${kernel})` : release || kernel
  return {
    connection,
    carrier,
    env,
    scope,
    description: { ...venue.description, ...(system && { system }), ...(user && { user }) },
    warnings: [],
  }
}
