// Shows a run as it goes: a line for each finished file and, on a terminal, what is running now.
import { countStatuses, describeCounts } from '../../../reports/counts.js'
import { showStatus } from '../../../reports/flaky.js'
import { paintStatus, type Style } from '../../../reports/formats/shared/style.js'
import { wrapAtCommas } from '../../../reports/formats/terminal/width.js'
import { disarm, pluralize, printable, shorten } from '../../../base/text.js'
import { isBroken, labelPlatform } from '../../../reports/model.js'
import type { RunEvent } from '../../run/events.js'
import { isInteractive, styleFor } from './style.js'

type EventOf<Type extends RunEvent['type']> = RunEvent & { type: Type }
type FileEvent = EventOf<'file-start' | 'file-retry' | 'file-end'>

const redrawMs = 200
const runningShown = 8

export class Progress {
  readonly #stream: NodeJS.WriteStream
  readonly #style: Style
  readonly #isLive: boolean
  readonly #running = new Map<string, number>()
  readonly #obstacles = new Set<string>()
  #labels = new Map<string, string>()
  #remotes = new Set<string>()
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
    switch (event.type) {
      case 'start':
        return this.#start(event)
      case 'note':
        return this.#print(`${disarm(printable(event.message))}\n`)
      case 'file-start':
        return this.#startFile(event)
      case 'file-retry':
        return this.#retryFile(event)
      case 'file-end':
        return this.#endFile(event)
    }
  }

  close(): void {
    clearInterval(this.#timer)
    this.#timer = undefined
    this.#print('')
  }

  #start({ platforms, files, runs }: EventOf<'start'>): void {
    const labels = platforms.map(labelPlatform)
    const width = Math.max(...labels.map(label => label.length))
    this.#labels = new Map(platforms.map(platform => [platform.name, labelPlatform(platform).padEnd(width)]))
    this.#remotes = new Set(platforms.filter(({ remote }) => remote).map(({ name }) => name))
    this.#total = runs
    if (this.#isLive) this.#timer = setInterval(() => this.#print(''), redrawMs).unref()
    const lines = wrapAtCommas(`Running ${pluralize(files.length, 'file')} on ${labels.join(', ')}`)
    this.#print(`${lines.join('\n')}\n`)
  }

  #startFile(event: EventOf<'file-start'>): void {
    this.#running.set(this.#locate(event), performance.now())
    this.#print('')
  }

  #retryFile(event: EventOf<'file-retry'>): void {
    const details = `attempt ${event.attempt} ended in ${event.run.status}: ${describeAttempt(event)}`
    this.#printResult(this.#style.yellow('RETRY  '), this.#locate(event), details)
  }

  #endFile(event: EventOf<'file-end'>): void {
    const { status, flaky } = event.run
    const where = this.#locate(event)
    this.#running.delete(where)
    this.#done += 1
    if (isBroken(status)) this.#broken += 1
    if (flaky) this.#flaky += 1
    // On a terminal the matrix follows, so only a failure is worth a line of its own.
    if (this.#isLive && !isBroken(status) && !flaky) return this.#print('')
    if (this.#repeatsObstacle(event)) return this.#print('')
    const shown = showStatus(event.run)
    const word = paintStatus(this.#style, shown, shown.toUpperCase().padEnd(7))
    const details = describeAttempt(event)
    this.#printResult(word, where, flaky ? `on attempt ${flaky.attempts}: ${details}` : details)
  }

  /** A real platform that is out of reach fails every file at once, and the summary names them. */
  #repeatsObstacle({ platform, run: { status, ms, reason } }: EventOf<'file-end'>): boolean {
    if (status !== 'error' || ms > 0 || !this.#remotes.has(platform)) return false
    const key = `${platform} ${reason}`
    const isKnown = this.#obstacles.has(key)
    this.#obstacles.add(key)
    return isKnown
  }

  #locate({ platform, path }: FileEvent): string {
    return `${this.#labels.get(platform)}  ${printable(path)}`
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
    const tally = [`${this.#done} of ${this.#total} done`]
    if (this.#broken > 0) tally.push(`${this.#broken} failed`)
    if (this.#flaky > 0) tally.push(`${this.#flaky} flaky`)
    const width = (this.#stream.columns || 80) - 1
    return [...running, tally.join(', ')].map(line => this.#style.dim(shorten(line, width)))
  }
}

function describeAttempt({ cases, run }: EventOf<'file-retry' | 'file-end'>): string {
  return [describeCounts(countStatuses(cases)), formatSeconds(run.ms)].filter(Boolean).join(', ')
}

function formatSeconds(ms: number): string {
  return `${(ms / 1000).toFixed(1)} s`
}
