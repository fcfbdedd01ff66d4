// Where the installed package keeps its own files. Paths are relative to this module's place in dist/.
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

const locate = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

export const buildFolder: string = resolve(locate('../..'))
/** The shell test library, which test files load as $SHPORT_LIB. */
export const libraryPath: string = locate('../../shport-lib.sh')
export const hookPath: string = locate('../adapters/hook.sh')
export const shunit2HookPath: string = locate('../adapters/shunit2.sh')
export const urchinScriptPath: string = locate('../adapters/urchin.sh')
export const farGitScriptPath: string = locate('../adapters/far-git.sh')
export const farSideScriptPath: string = locate('../remote/far-side.sh')
export const copyScriptPath: string = locate('../remote/copy.sh')
export const probeScriptPath: string = locate('../prereqs/probe.sh')
export const firstTestPath: string = locate('../cli/first-test.sh')

export function readVersion(): string {
  return (JSON.parse(readFileSync(locate('../../../package.json'), 'utf8')) as { version: string }).version
}
