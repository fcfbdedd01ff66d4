// Writes the one sh file that puts scripts to a system, be it real, simulated or out of reach.
import { readFileSync } from 'node:fs'
import { toBytes } from '../../base/bytes.js'
import { quoteCommand } from '../../base/shell-quote.js'
import { readVersion } from '../host/package-files.js'
import type { Script } from './scripts.js'

export function writeShFile(scripts: readonly Script[]): string {
  const programs = [...new Set(scripts.flatMap(({ shell, programs }) => [shell, ...programs]))].sort()
  return `#!/bin/sh
# Written by shport ${readVersion()}. It runs ${scripts.length} small scripts, and prints this system's answers to them.
# They work in a scratch folder, which is then removed. They use no network, and leave the clock alone.
#
# Usage: sh THIS-FILE [PATH] >answers.txt
# Then:  shport calibrate --from answers.txt --against PLATFORM

print_runner () {
	cat <<'END_OF_RUNNER'
${readPart('runner.sh')}
${scripts.map(({ id, shell, text }) => quoteCommand(['state', id, shell, escape(text)])).join('\n')}
${quoteCommand(['main', ...programs])}
END_OF_RUNNER
}

# The shell reads all of this before it starts, so a file that was cut off does nothing.
{
${readPart('start.sh')}}
`
}

function readPart(name: string): string {
  return readFileSync(new URL(name, import.meta.url), 'utf8').replace(/^# shellcheck shell=sh\n#\n/, '')
}

/**
 * One line of ASCII, for printf's %b. /proc and /sys are disguised, since a simulation stops hiding them when it finds
 * that a calling script looks for them.
 */
function escape(text: string): string {
  return toBytes(text).replace(/[^ -~]|\\|\/(?=proc|sys)/g, byte => {
    if (byte === '\\') return '\\\\'
    return byte === '\n' ? '\\n' : `\\0${byte.charCodeAt(0).toString(8).padStart(3, '0')}`
  })
}
