// Reads which differences showed during a run, and in which cases.
import type { NamedResult } from '../../reports/assemble.js'
import { shorten } from '../../reports/formats/text.js'
import type { FiredQuirk } from '../../reports/model.js'
import { holdsOn, listAbsent, type Target } from '../../shims/platforms/systems.js'
import { echoQuirk } from '../../shims/quirks/catalogue.js'
import { quoteCommand } from '../../shims/shell-quote.js'
import { readSource } from '../adapters/sources.js'
import { readStart } from '../file-system.js'

export interface QuirkEvidence {
  /** Records end in NUL. A shim's has an id, bats's case number and the call. A library's is "case", and a number or none. */
  logPath: string
  testPath: string
  cases: readonly NamedResult[]
  /** What the run printed outside its failed cases. */
  output: string | undefined
}

const largestLog = 16 * 1024 * 1024
const mostListed = 200
const callWidth = 300

export function findFiredQuirks(target: Target, evidence: QuirkEvidence): FiredQuirk[] {
  const { cases } = evidence
  const byKey = new Map<string, { id: string, call?: string, number: number, count: number }>()
  for (const sighting of [...readLog(evidence.logPath), ...inferFromOutput(target, evidence)]) {
    const key = `${sighting.number} ${sighting.id}`
    // The last call is the likeliest to be the one that failed.
    byKey.set(key, { ...sighting, count: (byKey.get(key)?.count ?? 0) + 1 })
  }
  const hasFailed = ({ number }: { number: number }): number => Number(cases[number - 1]?.status === 'fail')
  const kept = [...byKey.values()].sort((a, b) => hasFailed(b) - hasFailed(a)).slice(0, mostListed)
  const lines = kept.some(hasFailed) ? readSource(evidence.testPath).text.split('\n') : []
  return kept.map(({ number, ...quirk }) => {
    const name = cases[number - 1]?.name
    const line = name ? lines.findIndex(text => [`'${name}'`, `"${name}"`].some(title => text.includes(title))) + 1 : 0
    return { ...quirk, ...name !== undefined && { case: name }, ...line > 0 && { line } }
  })
}

interface Sighting {
  id: string
  call?: string
  /** The case's position, or 0. */
  number: number
}

function readLog(path: string): Sighting[] {
  let current = 0
  return readStart(path, largestLog).toString().split('\0').slice(0, -1).flatMap(record => {
    // A library's marks end in a newline, since not every shell can print a NUL.
    const marks = /^(?:case \d*\n)*/.exec(record)?.[0] ?? ''
    if (marks) current = Number(/(\d*)\n$/.exec(marks)?.[1])
    const [id = '', batsNumber, ...words] = record.slice(marks.length).split('\x1f')
    return [{ id, call: shorten(quoteCommand(words.slice(0, -1)), callWidth), number: current || Number(batsNumber) || 0 }]
  })
}

/** No shim runs for a tool that is absent, or for the shell's own echo, but a failure's output shows them. */
function inferFromOutput(target: Target, { cases, output }: QuirkEvidence): Sighting[] {
  const absent = listAbsent(target).map(({ tool }) => tool)
  return [output, ...cases.map(result => result.output)].flatMap((text, number) => {
    if (!text) return []
    const notFound = [...text.matchAll(/([\w./-]+)'?: (?:command not found|not found|bad interpreter|No such file)/g)].map(([, tool = '']) => tool)
    const echoCall = holdsOn(echoQuirk.on, target) ? /\becho -[ne]+ .*/.exec(text)?.[0] : undefined
    return [
      ...notFound.filter(tool => absent.includes(tool)).map(tool => ({ id: `${tool}/absent`, number })),
      ...echoCall ? [{ id: echoQuirk.id, call: shorten(echoCall, callWidth), number }] : [],
    ]
  })
}
