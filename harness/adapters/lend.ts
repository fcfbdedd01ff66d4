// Lends this machine's copy of a framework to a real platform that has none. They are shell scripts, and run anywhere.
import { cpSync, existsSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { tryRealPath } from '../../base/file-system.js'
import { findProgram } from '../../base/find-program.js'
import type { SuiteKind } from '../../reports/model.js'
import type { Workspace } from '../host/workspace.js'

/** From the folder that it is installed in. The program is first, and the others need not be there. */
const partsByKind: Partial<Record<SuiteKind, readonly [program: string, ...others: string[]]>> = {
  bats: ['bin/bats', 'libexec/bats-core', 'lib/bats-core', 'lib64/bats-core'],
  shunit2: ['shunit2'],
  shellspec: ['shellspec', 'lib', 'libexec'],
  bashunit: ['bashunit'],
  bash_unit: ['bash_unit'],
}

/** Answers with a copy in the workspace, from where files are carried across. */
export function lendFramework(kind: SuiteKind, workspace: Workspace): string | undefined {
  const parts = partsByKind[kind]
  if (!parts) return undefined
  return workspace.once(`lent ${kind}`, () => {
    const [program, ...others] = parts
    const real = findInstalled(basename(program))
    if (!real) return undefined
    const home = program.includes('/') ? dirname(dirname(real)) : dirname(real)
    const present = others.filter(part => existsSync(join(home, part)))
    if (others.length > 0 && present.length === 0) return undefined
    const folder = workspace.makeFolder()
    cpSync(real, join(folder, program))
    for (const part of present) cpSync(join(home, part), join(folder, part), { recursive: true, dereference: true })
    return join(folder, program)
  })
}

/** ShellSpec's "make install" puts only a stub on PATH. */
function findInstalled(name: string): string | undefined {
  const onPath = findProgram(name)
  const real = onPath && tryRealPath(onPath)
  return real && (tryRealPath(join(dirname(real), '../lib', name, name)) ?? real)
}
