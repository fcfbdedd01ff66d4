// shport exec
import type { Command } from '../platform/enforcement.js'
import { execOnPlatform } from '../platform/exec.js'
import type { PlatformOptions } from '../platform/prepare.js'

export async function execCommand(command: Command, flags: PlatformOptions & { on: string }): Promise<void> {
  const { status, message } = await execOnPlatform(flags.on, command, flags)
  if (message) console.error(`shport: ${message}`)
  process.exitCode = status
}
