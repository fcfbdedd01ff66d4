// Asks Git what differs between a merge base and the working tree.
import { execa } from 'execa'
import { resolve } from 'node:path'
import { UsageError } from '../../base/usage-error.js'
import { leaveRepository } from '../config/git-variables.js'

export interface Base {
  /** As the user knows it. */
  revision: string
  /** Where HEAD forked from it. */
  commit: string
}

const usualBases = ['origin/HEAD', 'main', 'master', 'origin/main', 'origin/master']
const deepenAdvice =
  'This clone is shallow: fetch the rest with "git fetch --unshallow", or with "fetch-depth: 0" in GitHub Actions.'

export class Repository {
  readonly #top: string

  private constructor(top: string) {
    this.#top = top
  }

  static async open(folder: string): Promise<Repository> {
    const { output, problem } = await callGit(folder, ['rev-parse', '--show-toplevel'])
    if (!output)
      throw new UsageError(
        `--changed needs a Git working tree at ${folder}, and found none (${problem}). Name the files to run instead.`,
      )
    return new Repository(output)
  }

  async findCommit(revision: string): Promise<string | undefined> {
    // Git would read it as an option.
    return revision.startsWith('-') ? undefined : this.#ask('rev-parse', '--verify', '--quiet', `${revision}^{commit}`)
  }

  async findBase(given: string | undefined): Promise<Base> {
    if (!(await this.findCommit('HEAD')))
      throw new UsageError('This branch has no commit yet, so --changed has nothing to compare with. Run without it.')
    const revision = given ?? (await this.#guessRevision())
    if (revision === undefined)
      throw await this.#refuse(
        `--changed found no upstream, and none of ${usualBases.join(', ')}. Name a revision, as in --changed HEAD.`,
      )
    const tip = await this.findCommit(revision)
    if (!tip)
      throw await this.#refuse(
        `--changed was given "${revision}", which is neither a commit nor a path here. Check it, or fetch it.`,
      )
    const commit = await this.#ask('merge-base', tip, 'HEAD')
    if (!commit)
      throw await this.#refuse(`HEAD and ${revision} have no merge base here, so --changed can't compare them.`)
    return { revision, commit }
  }

  /** Absolute paths, committed or not. A rename gives both of its names, and a submodule its folder. */
  async listChanges({ commit }: Base): Promise<string[]> {
    const listings = await Promise.all(
      [
        ['diff', '--name-only', '-z', '--no-renames', '--ignore-submodules=none', commit, '--'],
        ['ls-files', '-z', '--others', '--exclude-standard'],
      ].map(async args => {
        const { output, problem } = await callGit(this.#top, args)
        if (output === undefined) throw new UsageError(`--changed could not list the changes (${problem}).`)
        return output.split('\0').filter(Boolean)
      }),
    )
    return [...new Set(listings.flat().map(path => resolve(this.#top, path)))].sort()
  }

  async #guessRevision(): Promise<string | undefined> {
    const upstream = await this.#ask('rev-parse', '--abbrev-ref', '@{upstream}')
    for (const revision of [...(upstream ? [upstream] : []), ...usualBases])
      if (await this.findCommit(revision)) return revision
    return undefined
  }

  async #refuse(message: string): Promise<UsageError> {
    const isShallow = (await this.#ask('rev-parse', '--is-shallow-repository')) === 'true'
    return new UsageError(isShallow ? `${message} ${deepenAdvice}` : message)
  }

  async #ask(...args: string[]): Promise<string | undefined> {
    return (await callGit(this.#top, args)).output
  }
}

/** A hook's GIT_DIR would make Git take any folder for the top of the tree. */
async function callGit(cwd: string, args: readonly string[]): Promise<{ output?: string; problem?: string }> {
  const { failed, code, stdout, stderr } = await execa('git', args, {
    cwd,
    env: leaveRepository(process.env),
    extendEnv: false,
    stdin: 'ignore',
    reject: false,
  })
  if (code === 'ENOENT')
    throw new UsageError('--changed needs git, which is not on PATH. Install it, or name the files to run.')
  return failed ? { problem: `git says: ${stderr.split('\n')[0]}` } : { output: stdout }
}
