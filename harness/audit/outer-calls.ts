// Places a call that was made outside any case.
// sh can't tell its line, so the likeliest is found by the call's arguments.
import { basename } from 'node:path'
import type { Evidence } from './evidence.js'
import type { TracedCall } from './recorder.js'
import { isTestLibrary, listOuterLines, mentionsTool, type SourceLine } from './script.js'

interface Candidate extends SourceLine {
  score: number
  isHarmless: boolean
  /** The file's own skip_all comes later. */
  precedesSkip: boolean
}

const longestProbe = 12
const functionHead = /^(\w+) *\(\)/

/**
 * A call is harmless if it is the test library's, or a probe that is written out:
 * "tool --version && test_set_prereq TOOL".
 */
export function placeOuterCall(
  { tool, script, file }: Evidence,
  { words: [program = tool, ...args] }: TracedCall,
): Candidate | 'harmless' | undefined {
  const wanted = new Set(args.flatMap(splitWords))
  const candidates = script.sources.flatMap(source => {
    const lines = listOuterLines(source)
    const isLibrary = isTestLibrary(source) && /\btest_expect_success *\(\)|GIT-BUILD-OPTIONS/.test(source.text)
    return lines.flatMap((text, index): Candidate[] => {
      if (!mentionsTool(text, program) || (/\b(?:command -v|type|which) /.test(text) && !/&&|\|\|/.test(text)))
        return []
      const shared = new Set(splitWords(text).filter(word => wanted.has(word))).size
      const passesVariables = !isLibrary && text.slice(text.toLowerCase().indexOf(program.toLowerCase())).includes('$')
      if (shared === 0 && wanted.size > 0 && !passesVariables) return []
      // Between equals, a line that is not indented is likelier to have run than one in a function
      // or under a condition.
      const score = shared + (/^\s/.test(text) ? 0 : 0.5) - (isLibrary ? 0.75 : 0)
      const precedesSkip =
        source.path === file.absolutePath && lines.slice(index).some(line => line.includes('skip_all='))
      return [
        {
          path: source.path,
          line: index + 1,
          score,
          isHarmless: isLibrary || isProbe(lines, index) || servesOnlyProbes(lines, index),
          precedesSkip,
        },
      ]
    })
  })
  const [best] = candidates.sort((a, b) => b.score - a.score)
  return best?.isHarmless ? 'harmless' : best
}

/** Whether a line is in a function that, outside the cases, only probes call. */
function servesOnlyProbes(lines: readonly string[], index: number): boolean {
  const start = lines.findLastIndex((text, at) => at <= index && (functionHead.test(text) || text.startsWith('}')))
  const name = functionHead.exec(lines[start] ?? '')?.[1]
  const callers = lines.flatMap((text, at) => (name && at !== start && splitWords(text).includes(name) ? [at] : []))
  return callers.length > 0 && callers.every(at => isProbe(lines, at))
}

/**
 * Whether the statement that starts on a line decides a prerequisite or a skip, itself or through a variable
 * that it sets.
 */
function isProbe(lines: readonly string[], index: number): boolean {
  const paragraph =
    lines
      .slice(index, index + longestProbe)
      .join('\n')
      .split(/\n\s*\n|\btest_have_prereq\b/, 1)[0] ?? ''
  const decision = /\btest_set_prereq\b|\bskip_all=/.exec(paragraph)
  if (!decision) return false
  const [first = '', ...rest] = paragraph.slice(0, decision.index).split('\n')
  const variable = /^\s*(\w+)=/.exec(first)?.[1]
  const usesResult = new RegExp(`\\$\\{?(?:\\?${variable ? `|${variable}\\b` : ''})`).test(rest.join('\n'))
  return (
    usesResult ||
    rest.length === 0 ||
    (/^\s*(?:if|elif|case)\b|(?:&&|\|\||[{\\'"])\s*$/.test(first) && !isClosed(first))
  )
}

/** A quote that ends a line may open a long argument, or close a short one. */
function isClosed(line: string): boolean {
  return (
    !/^\s*(?:if|elif|case)\b/.test(line) && /['"]\s*$/.test(line) && !/['"]/.test(line.replace(/'[^']*'|"[^"]*"/g, ''))
  )
}

function splitWords(text: string): string[] {
  return (text.match(/[\w./%+-]+/g) ?? []).map(word => basename(word))
}
