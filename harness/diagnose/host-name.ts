// A compiled program asks the kernel for the system's name, and so says Linux where uname says Darwin.
import { type } from 'node:os'
import { readStart } from '../../base/file-system.js'
import type { SuiteKind } from '../../reports/model.js'
import type { Target } from '../../shims/systems/systems.js'
import { listNamedFiles } from '../shell/named-files.js'

/** Of a test file. For a command, `path` is the command. */
export interface TestSource {
  kind: SuiteKind
  path: string
  absolutePath: string
  cwd: string
}

const word = /[^\s'"`,;:()<>[\]]+/g
const changedLine = /^(?:[-+](?![-+]{2} )|[<>] )(.*)$/gm
const commentLine = /^\s*#.*$/gm
const largestScript = 1024 * 1024

/** Answers with what was not simulated, if the two names are all that a failure's output shows to differ. */
export function blameHostName(output: string | undefined, target: Target, file: TestSource): string | undefined {
  const simulated = target.system.identify?.(target.release).system
  const host = type()
  if (!output || !simulated || simulated === host) return undefined
  if (!differsByNameAlone(output.toLowerCase(), host.toLowerCase(), simulated.toLowerCase())) return undefined
  // A script that spells the host's name out has not asked the kernel, and would fail on the real system too.
  const hostWord = new RegExp(`\\b${host}\\b`, 'i')
  if (readScripts(file).some(text => hostWord.test(text.replace(commentLine, '')))) return undefined
  return `a compiled program sees ${host}, not ${simulated}`
}

function differsByNameAlone(output: string, host: string, simulated: string): boolean {
  const changed = [...output.matchAll(changedLine)].map(([, line = '']) => line)
  const pieces = changed.length > 0 ? changed : (output.match(word) ?? [])
  const known = new Set(pieces)
  const hasTwin = (piece: string): boolean =>
    (piece.includes(host) && known.has(piece.replaceAll(host, simulated))) ||
    (piece.includes(simulated) && known.has(piece.replaceAll(simulated, host)))
  return changed.length > 0 ? changed.every(hasTwin) : pieces.some(hasTwin)
}

/** The test, and the scripts that it names. */
export function readScripts({ absolutePath, cwd, kind, path }: TestSource): string[] {
  const own = kind === 'command' ? path : readText(absolutePath)
  const isOfLibrary = (script: string): boolean => /\/(?:test-lib|sharness)[^/]*$/.test(script)
  const others = listNamedFiles(own, { absolutePath, cwd })
    .filter(script => !isOfLibrary(script))
    .map(readText)
  return [own, ...others.filter(text => !text.includes('\0'))]
}

function readText(path: string): string {
  return readStart(path, largestScript).toString()
}
