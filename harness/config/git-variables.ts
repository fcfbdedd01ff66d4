// Git tells a hook where its repository is. A test's "git init" or "git commit" would then act on that one.
import type { Variables } from './variables.js'

const repositoryVariables = new Set([
  'GIT_ALTERNATE_OBJECT_DIRECTORIES',
  'GIT_COMMON_DIR',
  'GIT_DIR',
  'GIT_GRAFT_FILE',
  'GIT_IMPLICIT_WORK_TREE',
  'GIT_INDEX_FILE',
  'GIT_NAMESPACE',
  'GIT_OBJECT_DIRECTORY',
  'GIT_PREFIX',
  'GIT_QUARANTINE_PATH',
  'GIT_SHALLOW_FILE',
  'GIT_WORK_TREE',
])

/** Those in `deliberate` stay, since the config asks for them. */
export function leaveRepository(env: Readonly<Partial<Variables>>, deliberate: Readonly<Variables> = {}): Variables {
  return Object.fromEntries(
    Object.entries(env).filter(([name]) => !repositoryVariables.has(name) || name in deliberate),
  ) as Variables
}
