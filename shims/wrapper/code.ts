// Pieces of the shell code that a model answers with, and the host's programs for a model that needs an answer first.
import { spawnSync } from 'node:child_process'
import { fromBytes, toBytes } from '../../base/bytes.js'
import { quote, quoteCommand } from '../../base/shell-quote.js'
import { Refusal, type Call, type Context } from './model.js'

/** One of the host's programs with its arguments, as shell code. */
export function gnu({ programs }: Context, name: string, ...args: readonly string[]): string {
  return quoteCommand([toBytes(programs[name] ?? name), ...args])
}

/** Ends the wrapper by running the tool's own program, through the wrapper's _run step. */
export function runWith(options: readonly string[], operands: readonly string[]): string {
  return `_run ${quoteCommand([...options, '--', ...operands])}`
}

export function runAsGiven(call: Call): string {
  return runWith(call.gnuOptions(), call.operands)
}

/** Ends the wrapper with the status of the tool's own program, whose output passes through a sed script. */
export function runThroughSed(
  call: Call,
  script: string,
  options = call.gnuOptions(),
  operands = call.operands,
): string {
  return `_filter () { LC_ALL=C ${gnu(call, 'sed', '-E', script)}; }\n_run_filtered ${quoteCommand([...options, '--', ...operands])}`
}

export function print(text: string): string {
  return `printf %s ${quote(text)}`
}

/** Runs one of the host's programs now. Undefined if it fails. */
export function ask(
  { programs }: Context,
  name: string,
  args: readonly string[],
  env: Record<string, string> = {},
): string | undefined {
  const { status, stdout } = spawnSync(programs[name] ?? name, args.map(fromBytes), {
    env: { ...process.env, ...env },
    encoding: 'latin1',
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  return status === 0 ? stdout.replace(/\n$/, '') : undefined
}

/** Refuses the call if the quirk holds. */
export function refuseIf(context: Context, id: string, message: string, status?: number): void {
  if (context.shows(id)) throw new Refusal(message, status)
}
