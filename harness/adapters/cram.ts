// cram, and its fork prysk. A file is one case.
import { existsSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { readSource } from '../shell/sources.js'
import type { Reading } from '../tap/reader.js'
import { describeSkip } from '../tap/test-point.js'
import type { Ending } from '../tap/verdict.js'
import type { Launch, LaunchContext } from './adapter.js'
import { judgeCases } from './judge-cases.js'
import { LineReader } from './line-reader.js'
import { findCramIndent } from './signs.js'

const progressMark = /^[.!s]$/
const closingLine = /^# Ran (\d+) tests, (\d+) skipped, (\d+) failed\.$/

export function launchCram({ file, interpreter, script, platform, env }: LaunchContext): Launch {
  const config = readSource(join(file.cwd, '.cramrc')).text
  const options = [config, env.CRAM, env.PRYSK, ...interpreter.words.slice(1)].join('\n')
  const indent = findCramIndent(readSource(file.absolutePath).text)
  // With the wrong indent, cram takes every command for prose, and passes.
  const indentFlag = indent && indent !== 2 && !/\bindent\b/.test(options) ? [`--indent=${indent}`] : []
  const shellFlag = platform.isolation === 'path' && !/\bshell[\s=]/.test(options) ? [`--shell=${platform.sh}`] : []
  // The log has the same difference as this file.
  const litter = `${file.absolutePath}.err`
  const wasThere = existsSync(litter)
  return {
    command: [...interpreter.words, ...indentFlag, ...shellFlag, script],
    reader: new CramReader(basename(file.path)),
    cleanUp: () => (wasThere ? undefined : rmSync(litter, { force: true })),
  }
}

class CramReader extends LineReader {
  #counts: number[] | undefined

  constructor(readonly name: string) {
    super()
  }

  protected readLine(line: string): void {
    const counts = closingLine.exec(line)?.slice(1).map(Number)
    if (counts) this.#counts = counts
    else if (!progressMark.test(line)) this.keep(line)
  }

  protected conclude(ending: Ending): Reading {
    const { name } = this
    const output = this.takePrinted()
    const [ran, skipped, failed] = this.#counts ?? []
    if (!ran) return { ...judgeCases([], ending, 'cram did not run it'), output }
    if (!skipped) return judgeCases([failed ? { name, status: 'fail', output } : { name, status: 'pass' }], ending)
    const skip = describeSkip(name, 'exit status 80')
    return { status: 'skip', reason: skip.reason, missing: skip.missing, cases: [skip] }
  }
}
