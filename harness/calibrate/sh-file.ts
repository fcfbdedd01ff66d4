// Writes the one sh file that puts scripts to a system, be it real, simulated or out of reach.
import { readFileSync } from 'node:fs'
import { toBytes } from '../../base/bytes.js'
import { quoteCommand } from '../../base/shell-quote.js'
import { readVersion } from '../host/package-files.js'
import type { Script } from './scripts.js'

export function writeShFile(scripts: readonly Script[]): string {
  const programs = [...new Set(scripts.flatMap(({ shell, programs }) => [shell, ...programs]))].sort()
  const ids = scripts.map(({ id }) => id)
  const calls = scripts.map(({ id, shell }) => `${id}:${shell}`)
  return `#!/bin/sh
# Written by shport ${readVersion()}. It runs ${scripts.length} small scripts, and prints this system's answers to them.
# They work in a scratch folder, which is then removed. They use no network, and leave the clock alone.
#
# Usage: sh THIS-FILE [PATH] >answers.txt
# Then:  shport calibrate --from answers.txt --against PLATFORM

print_runner () {
	cat <<'END_OF_RUNNER'
${readPart('runner.sh')}
${quoteCommand(['main', ...[ids, calls, programs].map(list => list.join('\n'))])}
END_OF_RUNNER
}

# The runner has none of their text, since a simulation reads a calling script to learn what that expects.
write_scripts () {
${scripts.map(({ id, text }) => `\t${quoteCommand(['write_script', id, escape(text)])} || return`).join('\n')}
}

# The shell reads all of this before it starts, so a file that was cut off does nothing.
{
${readPart('start.sh')}}
`
}

function readPart(name: string): string {
  return readFileSync(new URL(name, import.meta.url), 'utf8').replace(/^# shellcheck shell=sh\n#\n/, '')
}

/** One line of ASCII, for printf's %b. */
function escape(text: string): string {
  return toBytes(text).replace(/[^ -~]|\\/g, byte => {
    if (byte === '\\') return '\\\\'
    return byte === '\n' ? '\\n' : `\\0${byte.charCodeAt(0).toString(8).padStart(3, '0')}`
  })
}
