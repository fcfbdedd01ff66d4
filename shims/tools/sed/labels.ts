// A script's labels. They are renamed, because GNU's sed would end them at a semicolon or a blank.
import { Refusal, refuseIf, type Context } from '../../wrapper/model.js'

const longestPortableLabel = 8

export class Labels {
  readonly #entries = new Map<string, { name: string; isDefined: boolean; isUsed: boolean }>()

  constructor(private readonly context: Context) {}

  rename(label: string, defines: boolean): string {
    if (label === '' && defines) throw new Refusal('empty label')
    if (label === '') return ''
    if (/[;}]/.test(label) && !this.context.shows('sed/label-runs-to-line-end'))
      this.context.shows('sed/brace-needs-a-separator')
    if (label.length > longestPortableLabel) refuseIf(this.context, 'sed/short-labels', `Label too long: ${label}`)
    const entry = this.#entries.get(label) ?? { name: `L${this.#entries.size}`, isDefined: false, isUsed: false }
    if (defines && entry.isDefined) refuseIf(this.context, 'sed/labels-are-unique', `duplicate label '${label}'`)
    entry[defines ? 'isDefined' : 'isUsed'] = true
    this.#entries.set(label, entry)
    return entry.name
  }

  /** Refuses a branch to nowhere, and gives the warnings. */
  check(): string[] {
    const entries = [...this.#entries]
    const missing = entries.find(([, { isDefined }]) => !isDefined)
    if (missing) throw new Refusal(`undefined label '${missing[0]}'`)
    const unused = entries.filter(([, { isUsed }]) => !isUsed).map(([label]) => `unused label '${label}'`)
    return unused.length > 0 && this.context.shows('sed/warns-of-labels') ? unused : []
  }
}
