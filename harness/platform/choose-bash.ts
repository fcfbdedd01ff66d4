// What plays bash and sh on macos: a real bash 3.2, or else an imitation of it on the host's bash.
import { resolve } from 'node:path'
import { hasShebang } from '../../base/file-system.js'
import { findProgram } from '../../base/find-program.js'
import { UsageError } from '../../base/usage-error.js'
import type { PlatformBash } from '../../reports/model.js'
import { renderOldBash } from '../../shims/shells/bash32-wrapper.js'
import { renderEchoShell, renderRealEchoShell } from '../../shims/shells/echo-shell.js'
import type { Target } from '../../shims/systems/systems.js'
import type { ToolChange } from '../../shims/tool-change.js'
import { askBash, isAtLeast, type Bash } from './ask-bash.js'
import type { Programs } from './gnu-tools.js'

/** With no `bash`, the host's stays as it is. */
interface Shells {
  bash?: ToolChange
  sh: ToolChange
}

export interface BashChoice extends Shells {
  used: Omit<PlatformBash, 'plays'>
}

const oldestForImitation = '4.4'

/** It needs the prologue, an edit, a request to the translator, and a BASH_SOURCE that can be set. */
const imitationProbe = `BASH_SOURCE[0]=old; eval 'test "$BASH_VERSINFO" = 3' && echo "$BASH_SOURCE bash answers"`

export function chooseBash(target: Target, hostPrograms: Programs, warnings: string[]): BashChoice {
  const real = findNamedBash() ?? findBashOnPath(warnings) ?? findHostsOldBash(hostPrograms)
  if (real) {
    const used = { kind: 'real', path: real.program, version: real.version } as const
    return { ...useRealBash(real, hostPrograms), used }
  }
  const { bash: path = '/bin/bash' } = hostPrograms
  const version = askBash(path)?.version ?? 'unknown'
  if (isAtLeast(version, oldestForImitation))
    return { ...imitateBash(target, version, hostPrograms), used: { kind: 'imitated', path, version } }
  warnings.push(
    `bash 3.2 is imitated on bash ${oldestForImitation} or later, and ${path} is ${version}. It stands in as it is, so ` +
      "a script may pass here that fails in macOS's bash. Install a later bash, or name a bash 3.2 in SHPORT_BASH32.",
  )
  return { sh: playShByHostsBash(hostPrograms), used: { kind: 'host', path, version } }
}

function imitateBash(target: Target, bashVersion: string, hostPrograms: Programs): Shells {
  const { sh = '/bin/sh', bash = '/bin/bash', cat = 'cat', env = 'env', node = process.execPath } = hostPrograms
  const imitate = (tool: 'bash' | 'sh'): ToolChange => ({
    type: 'script',
    question: { args: ['-c', imitationProbe], expected: /^old bash answers$/m },
    render(locate, rename, findDesk) {
      const programs = {
        sh: locate(sh),
        // Scripts read this name in /proc. As plain sh, bash would read no prologue.
        bash: rename(locate(bash), tool === 'sh' ? 'sh-3.2' : 'bash'),
        bashAsSh: rename(locate(bash), 'sh'),
        cat: rename(locate(cat), 'cat'),
        env: rename(locate(env), 'env'),
        node: locate(node),
      }
      return renderOldBash({ tool, target, bashVersion, programs }, findDesk())
    },
  })
  return { bash: imitate('bash'), sh: imitate('sh') }
}

function playShByHostsBash({ sh = '/bin/sh', bash = '/bin/bash' }: Programs): ToolChange {
  return { type: 'script', render: (locate, rename) => renderEchoShell(locate(sh), rename(locate(bash), 'sh')) }
}

function useRealBash({ program, hasApplesEcho }: Bash, { bash = '/bin/bash' }: Programs): Shells {
  return {
    bash: { type: 'link', program },
    sh: hasApplesEcho
      ? { type: 'link', program }
      : { type: 'script', render: locate => renderRealEchoShell(locate(bash), locate(program)) },
  }
}

function findNamedBash(): Bash | undefined {
  const { SHPORT_BASH32: name } = process.env
  if (!name) return undefined
  const bash = askBash(name.includes('/') ? resolve(name) : (findProgram(name) ?? resolve(name)))
  if (isOld(bash)) return bash
  throw new UsageError(
    `SHPORT_BASH32 names ${name}, which ${describeFault(bash)}. Give it the path of a bash 3.2, or unset it.`,
  )
}

function findBashOnPath(warnings: string[]): Bash | undefined {
  const program = findProgram('bash-3.2')
  if (!program) return undefined
  const bash = askBash(program)
  if (isOld(bash)) return bash
  warnings.push(`${program} is passed over, since it ${describeFault(bash)}.`)
  return undefined
}

/** A Mac may have a later one first on PATH. */
function findHostsOldBash({ bash = '/bin/bash' }: Programs): Bash | undefined {
  return [bash, '/bin/bash']
    .filter(program => !hasShebang(program))
    .map(askBash)
    .find(isOld)
}

function isOld(bash: Bash | undefined): boolean {
  return bash?.version.startsWith('3.2.') ?? false
}

function describeFault(bash: Bash | undefined): string {
  return bash ? `is bash ${bash.version} and not 3.2` : 'does not start as a bash'
}
