// Runs a command with this process's own streams, and passes signals on to it.
import { execa } from 'execa'
import { constants } from 'node:os'
import { isatty } from 'node:tty'
import type { Variables } from '../config/variables.js'
import type { Command } from '../host/programs.js'

export interface CommandEnding {
  /** As a shell gives it: 126 and 127 if the command could not start, 128 + N after signal N. */
  status: number
  /** Why it could not start. */
  message?: string
}

const forwardedSignals = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const

export async function runInForeground(
  [program, ...args]: Command,
  cwd: string,
  env: Variables,
): Promise<CommandEnding> {
  const child = execa(program, args, {
    cwd,
    env,
    extendEnv: false,
    stdio: 'inherit',
    reject: false,
    forceKillAfterDelay: false,
  })
  // A terminal has already sent its keys' signals to the command.
  const fromKeyboard = isatty(0) ? ['SIGINT', 'SIGQUIT'] : []
  const stopListening = listenForSignals(signal => {
    if (!fromKeyboard.includes(signal)) child.kill(signal)
  })
  const { exitCode, signal, originalMessage } = await child
  stopListening()
  if (signal) return { status: statusAfter(signal) }
  return exitCode === undefined
    ? { status: 126, message: `${program} could not start: ${originalMessage}` }
    : { status: exitCode }
}

/** Answers with the function that stops listening. */
export function listenForSignals(listener: (signal: NodeJS.Signals) => void): () => void {
  for (const signal of forwardedSignals) process.on(signal, listener)
  return () => {
    for (const signal of forwardedSignals) process.off(signal, listener)
  }
}

export function statusAfter(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal]
}
