// Info-ZIP's exit statuses, and the error that ends a listing with one.

export const statuses = {
  ok: 0,
  warning: 1,
  damaged: 2,
  badlyDamaged: 3,
  noArchive: 9,
  badUsage: 10,
  nothingMatched: 11,
  cannotWrite: 50,
  endsEarly: 51,
} as const

export class ZipinfoError extends Error {
  readonly status: number

  constructor(status: number, message: string) {
    super(message)
    this.status = status
  }
}

export function failWith(status: number, message: string): never {
  throw new ZipinfoError(status, message)
}

/** For what the real tool can do, and this one can't. */
export function failAsUnsupported(what: string): never {
  return failWith(statuses.badUsage, `${what} is not supported`)
}
