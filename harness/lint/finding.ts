// What lint has to say.
import type { Finding } from '../../reports/findings.js'
import { shorten } from '../../base/text.js'
import { unknown } from '../../shims/unknown.js'
import { textOf, type FileState, type Objection } from './scope.js'
import { readSilencers } from './silence.js'

/** `kind` is the rule's id. `message` explains it for the first of the platforms, and ends with the mend. */
export interface LintFinding extends Finding {
  file: string
  line: number
  /** The portable form. */
  mend: string
  /** The start of the code that is meant. */
  code: string
  platforms: string[]
  /** What the rule rests on. */
  source: string
}

export interface LintResult {
  findings: LintFinding[]
  /** What could not be checked, through no fault of its own. */
  warnings: string[]
  /** How many were read. */
  files: number
  platforms: string[]
}

const longestCode = 200
/** A file that has one such line has them all over, and one mend for them all. */
const oncePerFile = /^bourne\/|^bash\/errexit-ignores-conditions$/

/** What no guard and no comment excuses. `name` is the file's path as findings give it. */
export function listFindings(
  file: FileState,
  name: string,
  isGuarded: (objection: Objection) => boolean,
): LintFinding[] {
  const isSilenced = readSilencers(file.text)
  const findings = new Map<string, LintFinding>()
  for (const objection of file.objections) {
    const { id, platform, scope, span } = objection
    if (platform !== undefined && isGuarded(objection)) continue
    const line = scope.code.lineAt(span.pos)
    if (isSilenced(id, line)) continue
    const key = oncePerFile.test(id) ? id : `${line} ${id}`
    const finding = findings.get(key) ?? describe(objection, name, line)
    const affected = platform === undefined ? file.platforms.map(each => each.name) : [platform]
    finding.platforms = [...new Set([...finding.platforms, ...affected])]
    findings.set(key, finding)
  }
  return [...findings.values()].sort((a, b) => a.line - b.line)
}

/** The message without the mend. */
export function readExplanation({ message, mend }: LintFinding): string {
  return message.slice(0, -mend.length - 1)
}

function describe(
  { id, tool, explanation, portable, source, scope, span }: Objection,
  file: string,
  line: number,
): LintFinding {
  const [firstLine = ''] = textOf(span, scope).split('\n', 1)
  return {
    kind: id,
    file,
    line,
    ...(scope.caseName === undefined ? {} : { case: scope.caseName }),
    ...(tool === undefined ? {} : { tool }),
    message: `${explanation} ${portable}`,
    mend: portable,
    code: shorten(firstLine.replaceAll(unknown, '…').trim(), longestCode),
    platforms: [],
    source,
  }
}
