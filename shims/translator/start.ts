// Starts the translator. It has a thread of its own, since the main one sometimes waits for a wrapper to end.
import { once } from 'node:events'
import { Worker } from 'node:worker_threads'

export interface Translator {
  desk: string
  /** Settles when it answers, or has failed to start. Without it, wrappers work all the same by starting Node. */
  ready: Promise<unknown>
  stop: () => Promise<void>
}

/** `desk` must be an empty folder that only the user can enter. */
export function startTranslator(desk: string): Translator {
  // The descriptors that the thread opened close with it, which wakes every wrapper that waits.
  const worker = new Worker(new URL('../bundle/translator/serve.js', import.meta.url), {
    workerData: desk,
    trackUnmanagedFds: true,
    execArgv: [],
    // Otherwise Node opens this process's streams for it, which changes them for a command that inherits them.
    stdout: true,
    stderr: true,
    env: { PATH: process.env.PATH },
  })
  worker.on('error', () => {})
  return {
    desk,
    ready: once(worker, 'message').catch(() => {}),
    stop: async () => void (await worker.terminate()),
  }
}
