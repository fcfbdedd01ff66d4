// Starts a command as Perl's exec does.
import { errorCode } from '../../../base/error-code.js'
import { addresses } from './layout.js'
import type { Machine } from './machine.js'
import type { PerlSystem } from './system.js'

const execWarnings = 7

/** `redirected` has the host's descriptors that take the place of Perl's. */
export function startCommand(
  { perl, descriptors, children, signals }: PerlSystem,
  given: readonly string[],
  redirected: ReadonlyMap<number, number>,
  program?: string,
): number {
  if (perl.memory[addresses.PL_tainting]) {
    perl.call('taint_env')
    perl.call('taint_proper', 0, perl.allocateText('system'))
  }
  perl.call('PerlIO_flush', 0)
  const { words, joinsErrors } =
    given.length === 1 && program === undefined ? splitCommand(given[0] ?? '') : { words: given, joinsErrors: false }
  const stdio = descriptors
    .listForCommand()
    .map((stream, number) => redirected.get(number) ?? (stream?.handOver(), stream?.host) ?? 'ignore')
  if (joinsErrors) stdio[2] = stdio[1] ?? 'ignore'
  const ignoredSignals = [...signals].flatMap(([name, setting]) =>
    setting === 'ignored' && name !== 'CHLD' ? [name] : [],
  )
  const path = program ?? (words[0] === 'sh' && given.length === 1 ? '/bin/sh' : words[0]) ?? ''
  try {
    return children.start({ program: path, words, environment: readPerlEnvironment(perl), ignoredSignals, stdio })
  } catch (error) {
    const cause =
      errorCode(error) === 'ENOENT'
        ? 'No such file or directory'
        : errorCode(error) === 'EACCES'
          ? 'Permission denied'
          : errorCode(error)
    perl.call('ck_warner', execWarnings, perl.allocateText(`Can't exec "${path}": ${cause}`.replaceAll('%', '%%')), 0)
    throw error
  }
}

export function readPerlEnvironment(perl: Machine): string[] {
  const entries: string[] = []
  for (let address = perl.int(addresses.environ); address && perl.int(address); address += 4)
    entries.push(perl.text(perl.int(address)))
  return entries
}

/** As in Perl, only a command that needs a shell gets one, so that a missing program is an error and not status 127. */
function splitCommand(command: string): { words: string[]; joinsErrors: boolean } {
  const bare = command.replace(/\s2>&1\s*$/, '')
  const needsShell = /[$&*(){}[\]'";\\|?<>~`\n]|^\s*(?:\.\s|exec\s|\w+=)/.test(bare.replace(/\n$/, ''))
  return needsShell
    ? { words: ['sh', '-c', command], joinsErrors: false }
    : { words: bare.split(/[ \t\n]+/).filter(Boolean), joinsErrors: bare !== command }
}
