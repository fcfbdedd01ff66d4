// Limits on a run that shares its thread with other callers. An ordinary run has none, and pays only for asking.
// Nothing can interrupt the thread, so whatever may take long either looks at the clock or says its size beforehand.

/** The run can't go on here. It has changed nothing, so a process of its own can start it afresh. */
export class Abandoned extends Error {}

export const longestText = 256 * 1024
/** A step takes a few nanoseconds. */
export const mostStepsAtOnce = 4_000_000
const mostTextInAll = 64 * 1024 * 1024
// Well within any thread's stack, so that the result does not depend on which thread it is.
const deepestCall = 500

let deadline: number | undefined
let textInAll = 0
let depth = 0

export function withBudget<Result>(milliseconds: number, action: () => Result): Result {
  deadline = performance.now() + milliseconds
  textInAll = depth = 0
  try {
    return action()
  } finally {
    deadline = undefined
  }
}

/** For time that is not the program's doing. */
export function offTheClock<Result>(action: () => Result): Result {
  const start = performance.now()
  const result = action()
  if (deadline !== undefined) deadline += performance.now() - start
  return result
}

export function hasBudget(): boolean {
  return deadline !== undefined
}

export function abandon(): never {
  throw new Abandoned()
}

export function checkTime(): void {
  if (deadline !== undefined && performance.now() > deadline) abandon()
}

/** Comes before work that can't stop half-way. */
export function checkSteps(steps: number): void {
  if (deadline === undefined) return
  if (steps > mostStepsAtOnce) abandon()
  checkTime()
}

export function checkLength(length: number): void {
  if (deadline !== undefined && length > longestText) abandon()
}

/** Counts the memory of a new text, and hands it on. */
export function countText(text: string): string {
  if (deadline === undefined) return text
  textInAll += text.length
  if (text.length > longestText || textInAll > mostTextInAll) abandon()
  return text
}

export function enterFunction(): void {
  if (++depth > deepestCall) abandon()
  checkTime()
}

export function leaveFunction(): void {
  depth--
}
