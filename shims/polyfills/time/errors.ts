// The two ways in which work on a time fails.

/** The real tool would stop here too. */
export class TimeError extends Error {}

/** The real tool has an answer, which this code can't or won't give. */
export class UnsupportedTime extends TimeError {}
