// Reads what the sh file printed, wherever it has been since.
import { fromBytes } from '../../base/bytes.js'
import { UsageError } from '../../base/usage-error.js'

export interface Answer {
  /** `late` if the script was ended at the time limit. */
  status: number | 'late'
  /** Bytes, one in each character. */
  stdout: string
  /** Its first line, likewise. */
  stderr: string
}

export interface SystemFacts {
  /** As uname gives these three. */
  system: string
  release: string
  machine: string
  /** The release of macOS or Alpine, if it is one of those. */
  macos?: string
  alpine?: string
  /** What ls says it is, if it is GNU's, uutils' or BusyBox's. */
  tools?: string
}

export interface Transcript {
  facts: SystemFacts
  hasUtf8: boolean
  /** Of the programs that the scripts start. */
  missing: string[]
  /** By the script's id. */
  answers: Map<string, Answer>
}

const format = '1'
const opening = /shport-calibration\s+(\d+)\s+begin/g
const closing = /shport-calibration\s+\d+\s+end\s+(\d+)/
const entry = /([^]*?)\n@shport (fact|answer) (\S+) ([^\n]*)\n/gy

/** `source` names the output in messages. */
export function readTranscript(text: string, source: string): Transcript {
  const entries = [...unpack(text, source).matchAll(entry)].map(([, before = '', kind, name = '', rest = '']) => ({
    before,
    kind,
    name,
    rest,
  }))
  const facts = new Map(entries.filter(({ kind }) => kind === 'fact').map(({ name, rest }) => [name, rest.trim()]))
  const read = (name: string): string => fromBytes(facts.get(name) ?? '')
  const scratch = facts.get('scratch')
  if (!scratch) throw new UsageError(`${source} is damaged: it does not describe its system.`)

  const tidy = (bytes: string): string => bytes.replaceAll(scratch, '$SCRATCH')
  const answers = new Map<string, Answer>()
  for (const { before, name, rest } of entries.filter(({ kind }) => kind === 'answer')) {
    const [status, stderr = ''] = rest.split(/ (.*)/s)
    answers.set(name, {
      status: status === 'late' ? status : Number(status),
      stdout: tidy(before),
      stderr: tidy(stderr),
    })
  }
  const optional = ['macos', 'alpine', 'tools'].filter(read).map(name => [name, read(name)] as const)
  return {
    facts: {
      system: read('system'),
      release: read('release'),
      machine: read('machine'),
      ...Object.fromEntries(optional),
    },
    hasUtf8: read('utf8') === '1',
    missing: read('missing').split(' '),
    answers,
  }
}

/** The digits stand between tildes, so quoting, time stamps and new line breaks do no harm. */
function unpack(text: string, source: string): string {
  const [start, another] = text.matchAll(opening)
  if (!start) throw new UsageError(`${source} has no answers. Give what the file from "calibrate --script" printed.`)
  if (another) throw new UsageError(`${source} has the answers of several runs. Give one at a time.`)
  if (start[1] !== format) throw new UsageError(`${source} is in a later release's format. Update shport to read it.`)
  const rest = text.slice(start.index)
  const end = closing.exec(rest)
  if (!end) throw new UsageError(`${source} is cut off: its last line, "shport-calibration ${format} end", is missing.`)
  const lines = rest.slice(0, end.index).match(/~(?:[\da-f]{2})+~/gi) ?? []
  const bytes = Buffer.from(lines.join('').replaceAll('~', ''), 'hex')
  if (bytes.length !== Number(end[1]))
    throw new UsageError(`${source} is damaged: it has ${bytes.length} bytes of answers, and should have ${end[1]}.`)
  return bytes.toString('latin1')
}
