// Which of the host's programs plays a simulated system's sh. macOS's is in choose-bash.ts.
import { renderAsh } from '../../shims/shells/ash-wrapper.js'
import type { Target } from '../../shims/systems/systems.js'
import type { Question, ToolChange } from '../../shims/tool-change.js'
import { remember } from '../host/cache.js'
import { askProgram, findSystemProgram } from '../host/programs.js'
import type { Programs } from './gnu-tools.js'

/** The first that lets a local variable inherit its value, and a script set $0. */
const oldestBashForAsh = 5

/** Only a bash that has read the prologue answers so. */
const ashQuestion: Question = { args: ['-c', 'echo -n -e sh answers; echo'], expected: /^-e sh answers$/m }

export function chooseShell(target: Target, hostPrograms: Programs, warnings: string[]): ToolChange {
  const program = [...target.system.shells, 'bash'].map(findSystemProgram).find(Boolean) ?? '/bin/sh'
  if (target.system.name === 'freebsd') return chooseAsh(target, program, hostPrograms, warnings)
  return { type: 'link', program }
}

function chooseAsh(target: Target, bash: string, hostPrograms: Programs, warnings: string[]): ToolChange {
  const { sh = '/bin/sh', cat = 'cat', node = process.execPath } = hostPrograms
  const version = remember('major version', [bash], () => askProgram(bash, ['-pc', 'echo "$BASH_VERSINFO"']))
  if (!(Number(version) >= oldestBashForAsh)) {
    warnings.push(
      `FreeBSD's sh is played by bash ${oldestBashForAsh} or later, which is not installed. ${sh} stands in, so ` +
        "echo -e, $'...', pipefail and more may differ from FreeBSD's.",
    )
    return { type: 'link', program: sh }
  }
  return {
    type: 'script',
    question: ashQuestion,
    render(locate, rename, findDesk) {
      const programs = { sh: locate(sh), bash: rename(locate(bash), 'ash'), cat: rename(locate(cat), 'cat') }
      return renderAsh(target, { ...programs, node: locate(node) }, findDesk())
    },
  }
}
