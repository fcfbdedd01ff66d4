// shport exec
import { isatty } from 'node:tty'
import { printable } from '../../../base/text.js'
import { nameCodePlace } from '../../../reports/model.js'
import type { Suspects } from '../../exec/explain-failure.js'
import type { Command } from '../../host/programs.js'
import { execOnPlatform } from '../../exec/exec.js'
import type { PlatformOptions } from '../../platform/prepare.js'
import { printNote } from '../terminal/print.js'
import { styleFor } from '../terminal/style.js'

export interface ExecFlags extends PlatformOptions {
  on: string
}

const quirksShown = 4

export async function execCommand(command: Command, flags: ExecFlags): Promise<void> {
  // In a pipe or a file, the streams are the command's alone.
  const diagnose = isatty(2)
  const onNote = diagnose ? printNote : undefined
  const { status, message, suspects } = await execOnPlatform(flags.on, command, { ...flags, diagnose, onNote })
  if (message) console.error(`shport: ${message}`)
  if (suspects) formatSuspects(suspects).forEach(line => console.error(line))
  process.exitCode = status
}

function formatSuspects({ quirks, polyfills }: Suspects): string[] {
  const style = styleFor(process.stderr)
  const lines = quirks.slice(-quirksShown).flatMap(({ id, call, at, explanation = '', portable }) => {
    const difference = `${explanation.replace(/\.$/, '')} (${id}).`
    const details = [call, difference, portable].flatMap(text => (text ? `  ${printable(text)}` : []))
    const where = at ? ` at ${printable(nameCodePlace(at))}` : ''
    return [style.yellow(`shport: a difference${where} that may be the cause:`), ...details]
  })
  if (polyfills.length === 0) return lines
  const called = printable(polyfills.join(' and '))
  return [...lines, style.yellow(`shport: it called the polyfill for ${called}, which may be the cause`)]
}
