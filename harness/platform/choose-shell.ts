// Which of the host's programs plays a simulated system's sh. macOS's is in choose-bash.ts.
import { renderEditingShell, renderSystemVShell, type Family } from '../../shims/shells/sh-wrappers.js'
import type { ShellFamily } from '../../shims/systems/system.js'
import type { Target } from '../../shims/systems/systems.js'
import type { Question, ToolChange } from '../../shims/tool-change.js'
import { wordInstallCommand } from '../host/install-command.js'
import { findSystemProgram } from '../host/programs.js'
import { askBash, isAtLeast } from './ask-bash.js'
import type { Programs } from './gnu-tools.js'

/** The first that lets a local variable inherit its value, and a script set $0. */
const oldestBashForAsh = '5'

/** Only a shell that has read its prologue, or has its settings, answers so. */
const questions: Readonly<Record<ShellFamily, Question>> = {
  ash: { args: ['-c', 'echo -n -e sh answers; echo'], expected: /^-e sh answers$/m },
  pdksh: { args: ['-c', 'echo -n -e sh answers; echo'], expected: /^sh answers$/m },
  ksh93: { args: ['-c', 'echo -n {sh,answers}'], expected: /^-n sh answers$/m },
}

export function chooseShell(target: Target, hostPrograms: Programs, warnings: string[]): ToolChange {
  const { label, shells, shellFamily } = target.system
  const { sh = '/bin/sh' } = hostPrograms
  const program = shells.map(findSystemProgram).find(Boolean)
  const fallBack = (wanted: string, effect: string): ToolChange => {
    warnings.push(`${label}'s sh is played by ${wanted}, which is not installed. ${sh} stands in, so ${effect}`)
    return { type: 'link', program: sh }
  }
  const advise = (shell: string): string => `Install it, for example with "${wordInstallCommand([shell])}".`
  switch (shellFamily) {
    case 'ash':
      if (program && canPlayAsh(program)) return useEditingShell('ash', program, target, hostPrograms)
      return fallBack(
        `bash ${oldestBashForAsh} or later`,
        `echo -e, $'...', pipefail and more may differ from ${label}'s.`,
      )
    case 'pdksh':
      if (program) return useEditingShell('pdksh', program, target, hostPrograms)
      return fallBack('lksh or mksh', `[[, echo -e, $RANDOM and more differ from ${label}'s. ${advise('mksh')}`)
    case 'ksh93':
      if (program) return useKsh93(program, sh)
      return fallBack('ksh93', `local, [[, echo -n and more differ from ${label}'s. ${advise('ksh')}`)
    default:
      return { type: 'link', program: program ?? findSystemProgram('bash') ?? '/bin/sh' }
  }
}

/** The host's ksh is mostly ksh93, which has no local. */
export function chooseKsh({ system }: Target): ToolChange | undefined {
  const program = system.kornShells?.map(findSystemProgram).find(Boolean)
  return program ? { type: 'link', program } : undefined
}

function canPlayAsh(bash: string): boolean {
  return isAtLeast(askBash(bash)?.version ?? '', oldestBashForAsh)
}

function useEditingShell(family: Family, player: string, target: Target, hostPrograms: Programs): ToolChange {
  const { sh = '/bin/sh', cat = 'cat', node = process.execPath } = hostPrograms
  return {
    type: 'script',
    question: questions[family],
    render(locate, rename, findDesk) {
      const programs = { sh: locate(sh), player: rename(locate(player), family), cat: rename(locate(cat), 'cat') }
      return renderEditingShell(family, target, { ...programs, node: locate(node) }, findDesk())
    },
  }
}

function useKsh93(ksh93: string, sh: string): ToolChange {
  return {
    type: 'script',
    question: questions.ksh93,
    render: (locate, rename) => renderSystemVShell(locate(sh), rename(locate(ksh93), 'sh')),
  }
}
