// Shows a run as it goes: a line for each finished file and, on a terminal, what is running now.
import { countStatuses, describeCounts } from '../../reports/counts.js'
import { showStatus } from '../../reports/flaky.js'
import { paintStatus, type Style } from '../../reports/formats/shared/style.js'
import { disarm, pluralize, printable, shorten } from '../../base/text.js'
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
  #flaky = 0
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
      this.#total = event.runs
      if (this.#isLive) this.#timer = setInterval(() => this.#print(''), redrawMs).unref()
      return this.#print(
        `Running ${pluralize(event.files.length, 'file')} on ${event.platforms.map(labelPlatform).join(', ')}\n`,
      )
    }
    if (event.type === 'note') return this.#print(`${disarm(printable(event.message))}\n`)
    const where = `${this.#labels.get(event.platform)}  ${printable(event.path)}`
    if (event.type === 'file-start') {
      this.#running.set(where, performance.now())
      return this.#print('')
    }
    const { status, ms, flaky } = event.run
    const details = [describeCounts(countStatuses(event.cases)), formatSeconds(ms)].filter(Boolean).join(', ')
    if (event.type === 'file-retry')
      return this.#printResult(
        this.#style.yellow('RETRY  '),
        where,
        `attempt ${event.attempt} ended in ${status}: ${details}`,
      )
    this.#running.delete(where)
    this.#done += 1
    if (isBroken(status)) this.#broken += 1
    if (flaky) this.#flaky += 1
    // On a terminal the matrix follows, so only a failure is worth a line of its own.
    if (this.#isLive && !isBroken(status) && !flaky) return this.#print('')
    const shown = showStatus(event.run)
    this.#printResult(
      paintStatus(this.#style, shown, shown.toUpperCase().padEnd(7)),
      where,
      flaky ? `on attempt ${flaky.attempts}: ${details}` : details,
    )
  }

  close(): void {
    clearInterval(this.#timer)
    this.#timer = undefined
    this.#print('')
  }

  #printResult(word: string, where: string, details: string): void {
    this.#print(`${word} ${where}  ${this.#style.dim(`(${details})`)}\n`)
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
    const running = [...this.#running]
      .slice(0, runningShown)
      .map(([where, since]) => `${formatSeconds(now - since).padStart(7)} ${where}`)
    const tally = `${this.#done} of ${this.#total} done${this.#broken > 0 ? `, ${this.#broken} failed` : ''}${this.#flaky > 0 ? `, ${this.#flaky} flaky` : ''}`
    return [...running, tally].map(line => this.#style.dim(shorten(line, (this.#stream.columns || 80) - 1)))
  }
}

function formatSeconds(ms: number): string {
  return `${(ms / 1000).toFixed(1)} s`
}
