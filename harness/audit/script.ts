// Finds things in the text of a test file and of what it loads.
// The experiments decide; the text only places and tempers a finding.
import { basename } from 'node:path'
import { readSource, type Source } from '../shell/sources.js'
import type { TestFile } from '../adapters/test-file.js'
import type { TrialCase } from './trials.js'

export interface SourceLine {
  path: string
  line: number
}

/** A call of test_expect_success or its like, with its body. */
interface Statement extends SourceLine {
  text: string
  /** Its first line, with those that continue it. */
  head: string
}

export interface TestSources {
  /** The file comes first. */
  sources: Source[]
  statements: Statement[]
}

const statementStart = /\btest_(?:expect_\w+|lazy_prereq)[ \t]/
const hereDocument = /<<-?[ \t]*\\?['"]?(\w+)[^]*?^\t*\1$/
const characterOrQuoted = /[^\n'"\\]|\\[^]|'[^']*'|"(?:[^"\\]|\\[^])*"/
// It ends at the first line end outside quotes, or with the here-document that is its body.
const statement = new RegExp(`${statementStart.source}(?:${hereDocument.source}|${characterOrQuoted.source})*`, 'gm')
const commentLine = /^[ \t]*#.*/gm

export function readScript(file: TestFile): TestSources {
  const sources = [readSource(file.absolutePath), ...file.libraries].map(({ path, text }) => ({
    path,
    text: text.replace(commentLine, ''),
  }))
  return { sources, statements: sources.filter(source => !isTestLibrary(source)).flatMap(listStatements) }
}

/** A title that is built from variables is found only if no other fits. */
export function findStatement({ statements }: TestSources, { name, occurrence }: TrialCase): Statement | undefined {
  const titled = statements.filter(
    ({ head }) => head.includes(`'${name}'`) || head.includes(`"${name}"`) || head.split(/\s+/, 3).includes(name),
  )
  if (titled.length > 0) return titled[occurrence - 1] ?? titled[0]
  const fitting = statements.filter(({ head }) => mayExpandTo(/^[^'"]*"([^"]*)"/.exec(head)?.[1] ?? '', name))
  return fitting.length === 1 ? fitting[0] : undefined
}

/** The source's lines, with those of its cases and lazy probes left blank. */
export function listOuterLines({ text }: Source): string[] {
  return text.replace(statement, whole => whole.replace(/[^\n]/g, '')).split('\n')
}

/** By its name, or through a variable such as $PERL_PATH or $GIT_UNZIP. */
export function mentionsTool(text: string, tool: string): boolean {
  const name = escapePattern(tool)
  return new RegExp(`(?<![\\w.-])${name}(?![\\w-])|\\$\\{?(?:\\w+_)?${name.toUpperCase()}(?:_\\w+)?\\b`).test(text)
}

/** As opposed to a suite's own helpers. */
export function isTestLibrary({ path }: Source): boolean {
  return ['test-lib.sh', 'sharness.sh', 'shport-lib.sh'].includes(basename(path))
}

function listStatements({ path, text }: Source): Statement[] {
  let line = 1
  let counted = 0
  return [...text.matchAll(statement)].map(match => {
    line += text.slice(counted, match.index).split('\n').length - 1
    counted = match.index
    return { path, line, text: match[0], head: match[0].replaceAll('\\\n', '').split('\n', 1)[0] ?? '' }
  })
}

function mayExpandTo(title: string, name: string): boolean {
  const parts = title.split(/\$(?:\w+|\{[^}]*\}|\([^)]*\)|[$*@])/)
  return parts.join('') !== '' && new RegExp(`^${parts.map(escapePattern).join('.*')}$`).test(name)
}

function escapePattern(text: string): string {
  return text.replace(/\W/g, '\\$&')
}
