// Starts a command as Perl's exec does.
import { errorCode } from '../../../base/error-code.js'
import { addresses } from './layout.js'
import type { Machine } from './machine.js'
import type { HostStream } from './streams.js'
import type { PerlSystem } from './system.js'

const execWarnings = 7
const causes: Readonly<Record<string, string>> = { ENOENT: 'No such file or directory', EACCES: 'Permission denied' }
/** A special character anywhere, or a start with ".", exec or an assignment. */
const shellSyntax = /[$&*(){}[\]'";\\|?<>~`\n]|^\s*(?:\.\s|exec\s|\w+=)/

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
  const stdio = descriptors.listForCommand().map((stream, number) => redirected.get(number) ?? handOver(stream))
  if (joinsErrors) stdio[2] = stdio[1] ?? 'ignore'
  const ignoredSignals = [...signals].flatMap(([name, setting]) =>
    setting === 'ignored' && name !== 'CHLD' ? [name] : [],
  )
  const isShell = words[0] === 'sh' && given.length === 1
  const path = program ?? (isShell ? '/bin/sh' : words[0]) ?? ''
  try {
    return children.start({ program: path, words, environment: readPerlEnvironment(perl), ignoredSignals, stdio })
  } catch (error) {
    const code = errorCode(error)
    const cause = causes[code ?? ''] ?? code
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

function handOver(stream: HostStream | undefined): number | 'ignore' {
  stream?.handOver()
  return stream?.host ?? 'ignore'
}

/** As in Perl, only a command that needs a shell gets one, so that a missing program is an error, not status 127. */
function splitCommand(command: string): { words: string[]; joinsErrors: boolean } {
  const bare = command.replace(/\s2>&1\s*$/, '')
  const needsShell = shellSyntax.test(bare.replace(/\n$/, ''))
  return needsShell
    ? { words: ['sh', '-c', command], joinsErrors: false }
    : { words: bare.split(/[ \t\n]+/).filter(Boolean), joinsErrors: bare !== command }
}
