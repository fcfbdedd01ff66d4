// Which system's awk this run stands for, and how it fails. A thread runs one awk at a time, so this is global.
import { cutAtNul } from '../../../base/bytes.js'
import type { Differences } from '../../quirk.js'
import type { AwkQuirkName } from './quirks.js'

/** A fault in the program, its arguments or its input. It ends the run with status 2. */
export class AwkError extends Error {}

let differences: Differences | undefined
const answers = new Map<AwkQuirkName, boolean>()
const reported = new Set<AwkQuirkName>()

export function chooseDialect(chosen: Differences | undefined): void {
  differences = chosen
  answers.clear()
  reported.clear()
}

export function holds(name: AwkQuirkName): boolean {
  let answer = answers.get(name)
  if (answer === undefined) {
    answer = differences?.holds(`awk/${name}`) ?? false
    answers.set(name, answer)
  }
  return answer
}

/** Like `holds`, for a place where the quirk is sure to change the outcome: it also reports that. */
export function strikes(name: AwkQuirkName): boolean {
  if (!holds(name)) return false
  if (!reported.has(name)) {
    reported.add(name)
    differences?.fired(`awk/${name}`)
  }
  return true
}

/** Picks between gawk's result and the quirk's, and reports the quirk only if they differ. */
export function choose<Result>(name: AwkQuirkName, usual: Result, quirky: Result): Result {
  return !Object.is(usual, quirky) && strikes(name) ? quirky : usual
}

export function failIf(name: AwkQuirkName, message: string): void {
  if (strikes(name)) fail(message)
}

export function fail(message: string): never {
  throw new AwkError(message)
}

/** An awk that keeps its text in C strings loses everything from a NUL on. */
export function loseAfterNul(text: string): string {
  return text.includes('\0') && strikes('nul-ends-string') ? cutAtNul(text) : text
}
