// Shows a run as it goes: a line for each finished file and, on a terminal, what is running now.
import { countStatuses, describeCounts } from '../../reports/counts.js'
import { paintStatus, type Style } from '../../reports/formats/style.js'
import { pluralize, printable, shorten } from '../../reports/formats/text.js'
import { isBroken, labelPlatform } from '../../reports/model.js'
import type { RunEvent } from '../run/events.js'
import { isInteractive, styleFor } from './terminal.js'

const redrawMs = 200
const runningShown = 8

export class Progress {
  readonly #stream: NodeJS.WriteStream
  readonly #style: Style
  readonly #isLive: boolean
  readonly #running = new Map<string, number>()
  #labels = new Map<string, string>()
  #total = 0
  #done = 0
  #broken = 0
  #linesDrawn = 0
  #timer: NodeJS.Timeout | undefined

  constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream
    this.#style = styleFor(stream)
    this.#isLive = isInteractive(stream)
  }

  listen(event: RunEvent): void {
    if (event.type === 'start') {
      const width = Math.max(...event.platforms.map(platform => labelPlatform(platform).length))
      this.#labels = new Map(event.platforms.map(platform => [platform.name, labelPlatform(platform).padEnd(width)]))
      this.#total = event.files.length * event.platforms.length
      if (this.#isLive) this.#timer = setInterval(() => this.#print(''), redrawMs).unref()
      return this.#print(`Running ${pluralize(event.files.length, 'file')} on ${event.platforms.map(labelPlatform).join(', ')}\n`)
    }
    if (event.type === 'note') return this.#print(`${printable(event.message)}\n`)
    const where = `${this.#labels.get(event.platform)}  ${printable(event.path)}`
    if (event.type === 'file-start') {
      this.#running.set(where, performance.now())
      return this.#print('')
    }
    const { status, ms } = event.run
    this.#running.delete(where)
    this.#done += 1
    if (isBroken(status)) this.#broken += 1
    const details = [describeCounts(countStatuses(event.cases)), formatSeconds(ms)].filter(Boolean).join(', ')
    // On a terminal the matrix follows, so only a failure is worth a line of its own.
    const isNews = !this.#isLive || isBroken(status)
    this.#print(isNews ? `${paintStatus(this.#style, status, status.toUpperCase().padEnd(7))} ${where}  ${this.#style.dim(`(${details})`)}\n` : '')
  }

  close(): void {
    clearInterval(this.#timer)
    this.#timer = undefined
    this.#print('')
  }

  #print(text: string): void {
    const erase = this.#linesDrawn > 0 ? `\x1b[${this.#linesDrawn}A\x1b[J` : ''
    const panel = this.#timer ? this.#drawPanel() : []
    this.#linesDrawn = panel.length
    const output = erase + text + panel.map(line => `${line}\n`).join('')
    if (output) this.#stream.write(output)
  }

  /** A line that wrapped would throw the next erasure off. */
  #drawPanel(): string[] {
    const now = performance.now()
    const running = [...this.#running].slice(0, runningShown).map(([where, since]) => `${formatSeconds(now - since).padStart(7)} ${where}`)
    const tally = `${this.#done} of ${this.#total} done${this.#broken > 0 ? `, ${this.#broken} failed` : ''}`
    return [...running, tally].map(line => this.#style.dim(shorten(line, (this.#stream.columns || 80) - 1)))
  }
}

function formatSeconds(ms: number): string {
  return `${(ms / 1000).toFixed(1)} s`
}
