// ShellSpec. Its TAP escapes nothing in a description, and has notes of its own where a directive would be.
import { join } from 'node:path'
import type { NamedResult } from '../../reports/assemble.js'
import { readSource } from '../shell/sources.js'
import type { Reading } from '../tap/reader.js'
import { describeSkip } from '../tap/test-point.js'
import type { Ending } from '../tap/verdict.js'
import type { Launch, LaunchContext } from './adapter.js'
import { judgeCases } from './judge-cases.js'
import { LineReader } from './line-reader.js'

const resultLine = /^(not )?ok \d+ - (.*)$/
const closingNote = /^(.*) # (SKIP|TODO|FAILED|WARNED)(?: (.*))?$/
const optionFiles = ['.shellspec', '.shellspec-local']
const shellOption = /^[^#\n]*?(?<!\S)(?:--shell[\s=]|-s\s)(?!\s*auto\b)/m

export function launchShellSpec(context: LaunchContext): Launch {
  const { interpreter, script } = context
  return {
    command: [...interpreter.words, ...nameShell(context), '--format', 'tap', '--skip-message', 'verbose', script],
    reader: new ShellSpecReader(),
  }
}

/** Left to itself, it reads its own command line in /proc, and finds the bash and the options that play a system's sh. */
function nameShell({ file, platform }: LaunchContext): string[] {
  if (!platform.plan.target || file.interpreter !== undefined) return []
  const isChosen = optionFiles.some(name => shellOption.test(readSource(join(file.cwd, name)).text))
  return isChosen ? [] : ['--shell', platform.sh]
}

class ShellSpecReader extends LineReader {
  readonly #cases: NamedResult[] = []
  #planned: number | undefined
  #bailOut: string | undefined

  protected readLine(line: string): void {
    const [, failed, text] = resultLine.exec(line) ?? []
    if (text !== undefined) {
      this.#explainFailure()
      this.#cases.push(readResult(!failed, text))
    } else if (this.#planned === undefined && /^1\.\.\d+$/.test(line)) {
      this.#planned = Number(line.slice('1..'.length))
    } else if (line.startsWith('Bail out!')) {
      this.#bailOut = `it bailed out:${line.slice('Bail out!'.length)}`
    } else {
      this.keep(line.replace(/^# ?/, ''))
    }
  }

  protected conclude(ending: Ending): Reading {
    const output = this.#explainFailure()
    return { ...judgeCases(this.#cases, ending, this.#bailOut ?? this.#findFault()), output }
  }

  #findFault(): string | undefined {
    const { length } = this.#cases
    if (length === 0) return 'ShellSpec ran no example'
    return length === this.#planned ? undefined : `ShellSpec ran ${length} of ${this.#planned} examples`
  }

  /** Answers with what was printed, unless that belongs to a failed example. */
  #explainFailure(): string | undefined {
    const last = this.#cases.at(-1)
    const output = this.takePrinted()
    if (last?.status !== 'fail') return output
    if (output) last.output = output
    return undefined
  }
}

function readResult(ok: boolean, text: string): NamedResult {
  const [, name = text, note, reason] = closingNote.exec(text) ?? []
  if (note === 'SKIP' && ok) return describeSkip(name, reason)
  if (note === 'TODO') return { name, status: ok ? 'fixed' : 'todo', ...(reason && { reason }) }
  return { name, status: ok ? 'pass' : 'fail' }
}
