// The ways in which a call from Perl can go wrong.

export const polyfillName = "perl (shport's polyfill)"

/** Perl dies of it, as of any error of its own. */
export class Unsupported extends Error {
  constructor(what: string) {
    super(`${what} is not supported by ${polyfillName}`)
  }
}

export function systemError(code: string): Error {
  return Object.assign(new Error(code), { code })
}
