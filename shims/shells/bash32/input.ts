// Edits code on its way from a pipe to the shell. Each command is passed on as soon as it is whole.
import { readSync, writeSync } from 'node:fs'
import { forEachChild, parse, type SyntaxNode } from 'unbash'
import { toPath } from '../../../base/bytes.js'
import { errorCode } from '../../../base/error-code.js'
import type { ToolModel } from '../../wrapper/model.js'
import { editText, readSettings } from './edits/copies.js'

const pauseMs = 5

export const inputModel: ToolModel = {
  runInNode(options, context, takenInput) {
    const settings = { ...readSettings(context, options), kind: 'script' } as const
    const passOn = (code: string): void => write(toPath(editText(code, settings, context).text))
    const block = Buffer.alloc(1024 * 1024)
    let held = takenInput.toString('latin1')
    for (let count = -1; count !== 0;) {
      const lines = held.slice(0, held.lastIndexOf('\n') + 1)
      // After a NUL comes no more code, but perhaps an archive.
      if (lines && (lines.includes('\0') || isWhole(lines))) {
        passOn(lines)
        held = held.slice(lines.length)
      }
      count = retry(() => readSync(0, block))
      held += block.toString('latin1', 0, count)
    }
    passOn(held)
    return 0
  },
}

function isWhole(code: string): boolean {
  const script = parse(code)
  return !script.errors?.length && !code.endsWith('\\\n') && !hasOpenDocument(script)
}

function hasOpenDocument(node: SyntaxNode): boolean {
  let isOpen = node.type === 'HereDoc' && !node.closing
  forEachChild(node, child => void (isOpen ||= hasOpenDocument(child)))
  return isOpen
}

function write(bytes: Buffer): void {
  for (let written = 0; written < bytes.length;) written += retry(() => writeSync(1, bytes, written))
}

/** Another process may have made the descriptor non-blocking. */
function retry(transfer: () => number): number {
  for (;;) {
    try {
      return transfer()
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseMs)
    }
  }
}
