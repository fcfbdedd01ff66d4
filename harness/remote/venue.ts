// Where a real platform is, and how its setup's work lasts from one run to the next.
import type { PlatformRemote } from '../../reports/model.js'
import type { Workspace } from '../host/workspace.js'
import { linkToContainer, ownLabel, type Container } from './container.js'
import { Engine } from './engine.js'
import type { Link } from './link.js'
import { describeAddress, type RemoteAddress } from './plan.js'
import { linkBySsh } from './ssh.js'

export interface Venue {
  description: PlatformRemote
  /** What was built under another identity is of no use. */
  identity: string
  /** Whether `link` gives a system that still has the last setup's work. */
  keepsSetup: boolean
  link: () => Promise<Link>
  /** Where a setup can start afresh, and `link` would not give that. */
  linkUntouched?: () => Promise<Link>
  /** Keeps the setup's work on the latest link. Answers with the problem, if it can't. */
  saveSetup?: () => Promise<string | undefined>
}

export interface VenueContext {
  /** Names what is kept for this project and platform. With none, nothing is. */
  key: string | undefined
  /** A digest of the setup, if there is one. */
  recipe: string | undefined
  root: string
  workspace: Workspace
  onNote: (note: string) => void
  signal: AbortSignal | undefined
}

const recipeLabel = 'shport.recipe'

export async function findVenue(address: RemoteAddress, context: VenueContext): Promise<Venue> {
  if (address.kind === 'image') return findImage(address.image, context)
  return {
    description: describeAddress(address),
    identity: '',
    keepsSetup: true,
    link: () => linkBySsh(address, context),
  }
}

/** The project is kept in a volume, and what the setup did elsewhere in an image. */
async function findImage(name: string, { key, recipe, onNote, signal }: VenueContext): Promise<Venue> {
  const engine = new Engine()
  const savedName = `localhost/shport-setup:${key}`
  const [image, saved] = await Promise.all([
    engine.requireImage(name, onNote, signal),
    key && recipe ? engine.findImage(savedName, signal) : undefined,
  ])
  const wanted = `${image.id}-${recipe}`
  const usable = saved?.labels[recipeLabel] === wanted ? saved : undefined
  let latest: Container | undefined
  const start = async (id: string): Promise<Link> =>
    (latest = await linkToContainer(engine, { id, shown: name, volume: key && `shport-${key}` }))
  return {
    description: { image: name, digest: image.digest, engine: engine.name },
    identity: image.id,
    keepsSetup: usable !== undefined,
    link: () => start((usable ?? image).id),
    linkUntouched: usable && (() => start(image.id)),
    saveSetup: async () => {
      const labels = [`${ownLabel}=setup`, `${recipeLabel}=${wanted}`].flatMap(label => ['--change', `LABEL ${label}`])
      const { problem } = await engine.call(['commit', ...labels, latest?.name ?? '', savedName], signal)
      // This fails while another run uses it.
      if (saved && !problem) await engine.call(['rmi', '--no-prune', saved.id])
      return problem
    },
  }
}
