#!/usr/bin/env node
// The command's entry: it turns every outcome into an exit status.
import { CommanderError } from 'commander'
import { UsageError } from '../../base/usage-error.js'
import { errorCode } from '../../base/error-code.js'
import { createProgram } from './program.js'
import { exitStatus } from './terminal/exit-status.js'
import { wasInterrupted } from './terminal/interrupts.js'

// A reader that has had enough, such as "head", must not cost the run its report.
// Nor must a full disk, though that is an error.
let outputError: Error | undefined
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: Error) => {
    const readerIsGone = errorCode(error) === 'EPIPE' || errorCode(error) === 'EIO'
    if (!readerIsGone) outputError ??= error
  })
}
process.on('exit', () => {
  if (outputError) process.exitCode = explain(new UsageError(`Can't write the output (${errorCode(outputError)}).`))
})

try {
  await createProgram().parseAsync()
} catch (error) {
  process.exitCode = explain(error)
  // Ctrl-C also reaches the programs that prepare a platform, and then it is the cause of their failure.
  if (process.exitCode !== exitStatus.interrupted && (await wasInterrupted())) {
    console.error('shport: interrupted, which may be the cause of that.')
    process.exitCode = exitStatus.interrupted
  }
}

function explain(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? exitStatus.fine : exitStatus.wrongCall
  if (error instanceof Error && error.name === 'AbortError') return exitStatus.interrupted
  const isExpected = error instanceof UsageError || (error instanceof Error && 'syscall' in error)
  if (isExpected) console.error(`shport: ${error.message}`)
  else console.error('shport: this is a fault in shport itself. Please report it.\n', error)
  return exitStatus.wrongCall
}
