// What a time zone is.

/** How clocks are set for a stretch of time. */
export interface Period {
  /** Seconds east of UTC. */
  readonly offset: number
  readonly isSummer: boolean
  /** Reading it throws where it can't be known. */
  readonly abbreviation: string
  /** The abbreviation starts with a minus, as -00 does where nobody lived yet. An offset of zero then has one too. */
  readonly isWestern?: boolean
}

/** Gives the period that holds at a number of seconds since 1970. */
export type Zone = (seconds: number) => Period

export function makePeriod(offset: number, isSummer: boolean, abbreviation: string): Period {
  return { offset, isSummer, abbreviation, isWestern: abbreviation.startsWith('-') }
}

export function fixedZone(offset: number, abbreviation: string): Zone {
  return () => makePeriod(offset, false, abbreviation)
}
