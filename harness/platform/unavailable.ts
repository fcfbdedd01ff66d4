// A platform that this machine can't provide, and the runs that may go on without it.
import { printable } from '../../base/text.js'
import { UsageError } from '../../base/usage-error.js'

const bytesQuoted = 8192
const linesQuoted = 20

export class UnavailableError extends UsageError {
  /** `reason` gives the cause and the mend, and ends in a full stop. */
  constructor(
    platform: string,
    readonly reason: string,
  ) {
    super(`The platform "${platform}" is not available: ${reason}`)
  }
}

/** A container or another machine can't be used. Its message ends with the last of what a failed setup printed. */
export class UnreachedError extends UnavailableError {
  constructor(
    platform: string,
    reason: string,
    readonly setupLog?: Buffer,
  ) {
    super(platform, reason)
    const lines = setupLog?.subarray(-bytesQuoted).toString().trimEnd().split('\n') ?? []
    this.message += lines
      .filter(Boolean)
      .slice(-linesQuoted)
      .map(line => `\n| ${printable(line)}`)
      .join('')
  }
}

/** Sorts out the unavailable platforms where that is allowed, and keeps the words for the report. */
export class Availability {
  readonly #leftOut = new Map<string, string[]>()

  constructor(readonly mayLeaveOut: boolean = false) {}

  /** Runs the attempt for each platform. One must always remain, since a run on none would pass. */
  async keepAvailable<From, To>(
    platforms: readonly From[],
    nameOf: (platform: From) => string,
    attempt: (platform: From) => To | Promise<To>,
  ): Promise<To[]> {
    // A failure is thrown only when the others have settled, so that the workspace can close behind them all.
    const results = await Promise.allSettled(platforms.map(async platform => attempt(platform)))
    const kept = results.flatMap(result => (result.status === 'fulfilled' ? [result.value] : []))
    platforms.forEach((platform, index) => {
      const result = results[index]
      if (result?.status !== 'rejected') return
      const error: unknown = result.reason
      const canGoOn = error instanceof UnavailableError && this.mayLeaveOut && kept.length > 0
      if (!canGoOn) throw error
      this.#leftOut.set(error.reason, [...(this.#leftOut.get(error.reason) ?? []), nameOf(platform)])
    })
    return kept
  }

  get warnings(): string[] {
    return [...this.#leftOut].map(([reason, names]) => `Nothing ran on ${names.join(', ')}. Not available: ${reason}`)
  }
}
