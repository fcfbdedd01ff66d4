// Follows the indented streams that TAP 14 nests under a result, since that result may claim more than they show.
import type { NamedResult } from '../../reports/assemble.js'
import { readTapLine, type Line } from './dialects.js'
import { Structure } from './structure.js'
import { describeSkip, type TapGrammar } from './test-point.js'
import { readPlanReason } from './verdict.js'

const step = 4
const heading = /^# Subtest(?::\s*(.*))?$/s
const openingBrace = /(?:\s# time=[\d.]+m?s)?\s*\{$/

interface Subtest {
  indent: number
  structure: Structure
  /** From its "# Subtest" line. */
  name?: string
  /** A buffered subtest comes after its result, in braces. */
  owner?: NamedResult
  /** The name of its first failed case. */
  failure?: string
  /** Why a subtest of its own failed. */
  innerFault?: string
}

export interface SubtestListener {
  /** An outermost subtest starts, and its result is yet to come. */
  onStart: () => void
  /** An outermost result said "ok" and has been made a failure. */
  onOverruled: (why: string) => void
  onBailOut: (reason: string) => void
}

export class Subtests {
  /** That of the outermost stream. */
  grammar: TapGrammar = 'loose'
  readonly #listener: SubtestListener
  /** The outermost first. */
  readonly #open: Subtest[] = []
  /** The latest result, while only comments and YAML have followed it. */
  #latest: { indent: number; result: NamedResult; opensBrace: boolean } | undefined
  #yamlIndent: number | undefined

  constructor(listener: SubtestListener) {
    this.#listener = listener
  }

  /** How many results the innermost open subtest has. */
  get size(): number {
    return this.#open.at(-1)?.structure.count ?? 0
  }

  /** Takes each line that means nothing to the outermost stream. */
  read(line: string): void {
    const text = line.trimStart()
    const indent = line.length - text.length
    if (text === '' || this.#isYaml(text, indent)) return
    const meaning = readTapLine(text, this.grammar)
    // As under prove, at any indentation.
    if (meaning?.type === 'bail-out') return this.#listener.onBailOut(meaning.reason)
    if (indent % step !== 0 || line.lastIndexOf('\t', indent) >= 0) return

    const title = heading.exec(text)
    if (title) this.#announce(indent, title[1] ?? '')
    else if (text === '{' && this.#latest?.indent === indent) this.#latest.opensBrace = true
    else if (text === '}') this.#closeBrace(indent)
    else if (meaning && indent > 0) this.#add(indent, meaning)
  }

  /** Takes each result of the outermost stream, and corrects it in place. */
  close(result: NamedResult, indent = 0): void {
    const subtest = this.#takeDeeperThan(indent)
    if (subtest) this.#correct(result, subtest, indent)
    this.#latest = { indent, result, opensBrace: (result.reason ?? result.name).endsWith('{') }
    this.#yamlIndent = undefined
  }

  /** Indented lines that nothing announced or closed are only stray output. */
  findFault(): string | undefined {
    const isCutShort = this.#open.some(subtest => isDeclared(subtest) && !isEmpty(subtest))
    return isCutShort ? 'it ended inside a subtest' : undefined
  }

  #isYaml(text: string, indent: number): boolean {
    if (this.#yamlIndent !== undefined && indent >= this.#yamlIndent) {
      if (text === '...' && indent === this.#yamlIndent) this.#yamlIndent = undefined
      return true
    }
    // TAP 14 indents a block by two spaces, and TAP 13 by any number.
    const opens = text === '---' && (indent % step === 2 || indent > (this.#latest?.indent ?? Infinity))
    this.#yamlIndent = opens ? indent : undefined
    return opens
  }

  /** The heading stands at its parent's indentation or, from older producers, at its own. */
  #announce(indent: number, name: string): void {
    const isAtOwnIndent = indent > (this.#open.at(-1)?.indent ?? 0)
    this.#enter(isAtOwnIndent ? indent : indent + step).name = name
    this.#latest = undefined
  }

  #add(indent: number, line: Exclude<Line, { type: 'bail-out' }>): void {
    const subtest = this.#enter(indent)
    this.#latest = undefined
    if (line.type === 'plan') return subtest.structure.addPlan(line)
    subtest.structure.addPoint(line.id)
    this.close(line.result, indent)
    if (line.result.status === 'fail') subtest.failure ??= line.result.name || `case ${subtest.structure.count}`
  }

  #enter(indent: number): Subtest {
    const latest = this.#latest
    // What follows a brace may itself start with a subtest.
    if (latest?.opensBrace && indent > latest.indent + step) this.#enter(latest.indent + step)
    const at = this.#open.findLastIndex(open => open.indent <= indent)
    const existing = this.#open[at]
    if (existing?.indent === indent) return existing
    const owner = latest?.opensBrace && latest.indent === indent - step ? latest.result : undefined
    if (this.#open.length === 0 && !owner) this.#listener.onStart()
    const subtest = { indent, structure: new Structure(), owner }
    this.#open.splice(at + 1, 0, subtest)
    return subtest
  }

  #closeBrace(indent: number): void {
    const owner = this.#open.find(open => open.indent === indent + step)?.owner
    const subtest = owner && this.#takeDeeperThan(indent)
    if (!subtest) return
    owner.name = owner.name.replace(openingBrace, '')
    if (owner.reason) owner.reason = owner.reason.replace(openingBrace, '') || undefined
    this.#correct(owner, subtest, indent)
    const parent = this.#open.at(-1)
    if (parent && owner.status === 'fail') parent.failure ??= owner.name
  }

  #takeDeeperThan(indent: number): Subtest | undefined {
    const at = this.#open.findIndex(open => open.indent > indent)
    if (at < 0) return undefined
    const [subtest, ...unclosed] = this.#open.splice(at)
    if (subtest) subtest.innerFault = unclosed.map(inner => this.#explain(inner)).find(Boolean)
    return subtest
  }

  #correct(result: NamedResult, subtest: Subtest, indent: number): void {
    // Perl gives a skipped subtest's name only in its heading.
    result.name ||= subtest.name ?? ''
    const why = this.#explain(subtest)
    const { plan } = subtest.structure
    if (why && result.status === 'fixed') result.status = 'todo'
    if (result.status !== 'pass') return
    if (why) {
      result.status = 'fail'
      if (indent === 0) this.#listener.onOverruled(why)
    } else if (plan?.last === 0 && plan.comment !== '') {
      Object.assign(result, describeSkip(result.name, readPlanReason(plan)))
    }
  }

  #explain(subtest: Subtest): string | undefined {
    if (subtest.failure !== undefined) return `its subtest failed: ${subtest.failure}`
    if (subtest.innerFault !== undefined || isEmpty(subtest)) return subtest.innerFault
    const isSurelyTap = isDeclared(subtest) || this.grammar === 'tap14'
    const { plan, count } = subtest.structure
    const fault = isSurelyTap || (plan && count > 0) ? subtest.structure.findFault() : undefined
    return fault && `its subtest is not whole: ${fault}`
  }
}

function isDeclared({ name, owner }: Subtest): boolean {
  return name !== undefined || owner !== undefined
}

/** Node prints a heading before every test, with or without a subtest. */
function isEmpty({ structure }: Subtest): boolean {
  return structure.count === 0 && !structure.plan
}
