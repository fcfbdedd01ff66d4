// bats's dialect. It has no TODO and escapes nothing, and its releases and flags add different things to a name.
import type { NamedResult } from '../../reports/assemble.js'
import { readTapLine, type Line } from './dialects.js'
import { describeSkip } from './test-point.js'

const resultLine = /^(not )?ok (\d+)(?: (.*))?$/s
// --timing prints seconds in 1.2, and with --report-formatter a comment, which up to 1.7 repeats the time.
const duration = / (?:in \d+(?:ms|sec)|in (\d+)ms # in \1 ms|# in \d+ ms)$/
const timeout = / # timeout after \d+ ?s$/
const skipMark = / # skip(?= |$)/g
const tap13SkipMark = / # SKIP(?= |$)/
const oldSkipMark = '# skip '

// These are printed as failed tests, though the plan does not count them.
const failedHook = /^(?:(?:setup|teardown)_file failed|(?:setup|teardown)_suite|bats-gather-tests)$/
const focusNotice = 'Marking test run as failed due to `bats:focus` tag'

export function isBatsHook(name: string): boolean {
  return failedHook.test(name)
}

/** One way to read what follows "ok 1". */
interface Guess {
  /** It may still end in a duration. */
  name: string
  /** The reason, which may be empty, if it skipped. */
  skip?: string
}

export class BatsOutput {
  readonly #names: readonly string[]
  readonly #known: ReadonlySet<string>
  #isTap13 = false
  #hasPlan = false
  #results = 0
  #fault: string | undefined

  /** `names` are those of the file's tests, as far as they are known. */
  constructor(names: readonly string[]) {
    this.#names = names
    this.#known = new Set(names)
  }

  /** What bats itself says went wrong, outside any test. */
  get fault(): string | undefined {
    return this.#fault
  }

  /** A result is named by the whole rest of its line, until `settle`. */
  readLine(text: string): Line | undefined {
    const [, not, id, name = ''] = resultLine.exec(text) ?? this.#findJoinedResult(text) ?? []
    if (id !== undefined) {
      this.#results += 1
      if (not && isBatsHook(name) && !this.#known.has(name)) this.#fault ??= explainHook(name)
      return { type: 'point', ok: !not, id, result: { name, status: not ? 'fail' : 'pass' } }
    }
    if (text === 'TAP version 13' && !this.#hasPlan) this.#isTap13 = true
    if (text.includes(focusNotice) && !isComment(text)) this.#fault ??= 'a bats:focus tag left out its other tests'
    // A test may write anything to descriptor 3.
    const line = readTapLine(text, 'git')
    if (line?.type === 'point' || (line?.type === 'plan' && this.#hasPlan)) return undefined
    this.#hasPlan ||= line?.type === 'plan'
    return line
  }

  /** Only the whole output shows whether "in 5ms" is a duration, since then every test that ran has one. */
  settle(cases: readonly NamedResult[]): NamedResult[] {
    const isTimed = cases.every(({ name }) => duration.test(name.replace(timeout, '')) || mayLackDuration(name))
    return cases.map((printed, position) => {
      const { name, status } = this.#undoTap13(printed)
      const guess = this.#choose(listGuesses(name, status === 'pass'), this.#names[position], isTimed)
      if (status === 'fail') return { ...printed, name: guess.name }
      return guess.skip === undefined ? { name: guess.name, status } : describeSkip(guess.name, guess.skip)
    })
  }

  /** What a test writes to descriptor 3 with no line end comes before its result. A comment may only quote one. */
  #findJoinedResult(text: string): RegExpExecArray | null {
    const name = this.#names[this.#results]
    if (name === undefined || isComment(text)) return null
    const at = text.indexOf(`ok ${this.#results + 1} ${name}`)
    if (at < 0) return null
    const start = text.endsWith('not ', at) ? at - 'not '.length : at
    return resultLine.exec(text.slice(start))
  }

  /** The tap13 formatter turns "ok NAME # skip" into "not ok NAME # SKIP". */
  #undoTap13(printed: NamedResult): NamedResult {
    const { name, status } = printed
    if (!this.#isTap13 || status !== 'fail' || !tap13SkipMark.test(name) || this.#known.has(name)) return printed
    return { name: name.replace(tap13SkipMark, ' # skip'), status: 'pass' }
  }

  #choose(guesses: [Guess, ...Guess[]], expected: string | undefined, isTimed: boolean): Guess {
    const untimed = guesses.map(guess => ({ ...guess, name: guess.name.replace(duration, '') }))
    const all = isTimed ? [...untimed, ...guesses] : [...guesses, ...untimed]
    const declared = all.find(({ name }) => name === expected) ?? all.find(({ name }) => this.#known.has(name))
    if (declared) return declared
    // Some formatters take the end of "done in 5ms" for a duration, and drop it.
    const clipped = untimed.find(({ name }) => name === expected?.replace(duration, ''))
    if (clipped && expected) return { ...clipped, name: expected }
    return all[0] ?? guesses[0]
  }
}

/** The likeliest first. A test that skips can still fail in its teardown. */
function listGuesses(text: string, ok: boolean): [Guess, ...Guess[]] {
  const guesses: [Guess, ...Guess[]] = [{ name: text }]
  if (!ok && timeout.test(text)) guesses.unshift({ name: text.replace(timeout, '') })
  for (const { index, 0: mark } of text.matchAll(skipMark)) {
    guesses.unshift({ name: text.slice(0, index).trim(), skip: text.slice(index + mark.length).trim() })
  }
  if (ok && text.startsWith(oldSkipMark)) guesses.unshift(...listOldSkips(text.slice(oldSkipMark.length)))
  return guesses
}

/** Up to 0.4: "# skip NAME" or "# skip (REASON) NAME". */
function listOldSkips(text: string): Guess[] {
  const ends = text.startsWith('(') ? [...text.matchAll(/\) /g)] : []
  const guesses = ends.map(({ index }) => ({ name: text.slice(index + 1).trim(), skip: text.slice(1, index) }))
  const balanced = guesses.find(({ skip }) => skip.split('(').length === skip.split(')').length)
  return [...(balanced ? [balanced] : []), ...guesses, { name: text, skip: '' }]
}

function isComment(text: string): boolean {
  return /^[#\s]/.test(text)
}

function mayLackDuration(text: string): boolean {
  return text.search(skipMark) >= 0 || isBatsHook(text)
}

function explainHook(name: string): string {
  return name === 'bats-gather-tests' ? 'bats could not load it' : `its ${name.replace(/ failed$/, '')} failed`
}
