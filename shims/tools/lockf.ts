// It takes the same lock as flock(1), which does the waiting.
import { dirname } from 'node:path'
import { quote, quoteCommand } from '../../base/shell-quote.js'
import { shellCmds } from '../systems/sources.js'
import { isKnown } from '../unknown.js'
import { gnu } from '../wrapper/code.js'
import { decline, Refusal, refuseIf, type Call, type ToolModel } from '../wrapper/model.js'
import { exitSaying, requireCommand } from './shared/commands.js'

export const lockf: ToolModel = {
  grammars: {
    macos: { releases: '>=13', short: 'knst:w', usageStatus: 64, source: shellCmds('lockf') },
    freebsd: {
      short: 'knpsTt:w',
      usageStatus: 64,
      source: "FreeBSD's usr.bin/lockf, as Apple's shell_cmds-329 has it",
    },
  },
  effects: { translated: 'k n s t w' },
  quirks: [
    {
      id: 'lockf/needs-a-command',
      on: { macos: '<15' },
      isCertain: true,
      source: shellCmds('lockf'),
      explanation: "{system}'s lockf can't lock a descriptor.",
      portable: 'Give a file and a command.',
    },
  ],
  program: 'flock',
  runsCommand: true,
  translate,
}

const usage = 'usage: lockf [-knsw] [-t seconds] file command [arguments]'

function translate(call: Call): string {
  const [file, ...command] = call.operands
  const seconds = call.value('t')
  if (seconds !== undefined && !/^\d+$/.test(seconds)) throw new Refusal(`invalid timeout "${seconds}"`, 64)
  if (file === undefined) throw new Refusal(usage, 64)
  if (command.length > 0) {
    return file.startsWith('/dev/fd/')
      ? decline('lockf with a descriptor and a command')
      : lockFile(file, command, call)
  }
  if (isKnown(file)) refuseIf(call, 'lockf/needs-a-command', usage, 64)
  const descriptor = /^(?:\/dev\/fd\/)?(\d+)$/.exec(file)?.[1]
  if (descriptor === undefined) throw new Refusal(`Expected fd, got '${file}'\n${usage}`, 64)
  const failure = exitSaying(call, `cannot lock fd ${descriptor}: Bad file descriptor`, 73)
  return `test -e /dev/fd/${descriptor} || ${failure}\n${takeLock(descriptor, file, call)}`
}

/** The one who held the lock may have removed the file. A lock on that is worth nothing, so it is taken anew. */
function lockFile(file: string, command: string[], call: Call): string {
  const path = quote(file)
  const missing = call.has('s') ? 'exit 69' : exitSaying(call, `${file}: No such file or directory`, 69)
  const cannotOpen = (reason: string): string => exitSaying(call, `cannot open ${file}: ${reason}`, 73)
  const remove = `trap ${quote(`${gnu(call, 'rm', '-f', '--', file)} 2>/dev/null`)} EXIT`
  return `while :
do
	test -e ${path} || ${call.has('n') ? missing : `{ : >>${path}; } 2>/dev/null`}
	{ exec {_shport_lock}${call.has('w') ? '>>' : '<'}${path}; } 2>/dev/null || {
		test -d ${quote(dirname(file))} || ${cannotOpen('No such file or directory')}
		test -e ${path} || test ! -w ${quote(dirname(file))} || continue
		${cannotOpen('Permission denied')}
	}
	${takeLock('$_shport_lock', file, call)}
	test ${path} -ef /dev/fd/$_shport_lock && break
	exec {_shport_lock}<&-
done
${call.has('k') ? ':' : remove}
${requireCommand(call, command[0] ?? '', 1)}
(exec -- ${quoteCommand(command)} {_shport_lock}<&-)`
}

function takeLock(descriptor: string, name: string, call: Call): string {
  const seconds = call.value('t')
  const wait = seconds === undefined ? [] : ['-w', seconds]
  const failure = call.has('s') ? 'exit 75' : exitSaying(call, `${name}: already locked`, 75)
  return `${gnu(call, 'lockf', ...wait)} ${descriptor} || ${failure}`
}
