// Which of the host's programs plays a simulated system's sh.
import { renderEchoShell } from '../../shims/shells/echo-shell.js'
import { holdsOn, type Target } from '../../shims/systems/systems.js'
import type { ToolChange } from '../../shims/tool-change.js'
import { echoQuirk } from '../../shims/tools/catalogue.js'
import { findSystemProgram } from '../host/programs.js'

export function chooseShell(target: Target, fastShell: string): ToolChange {
  const program = [...target.system.shells, 'bash'].map(findSystemProgram).find(Boolean) ?? '/bin/sh'
  if (!holdsOn(echoQuirk.on, target)) return { type: 'link', program }
  return {
    type: 'script',
    render: (locate, rename) => renderEchoShell(locate(fastShell), rename(locate(program), 'sh')),
  }
}
