// The patterns of a call of grep, and their kind.
import { bsd } from '../../where.js'
import { decline, refuseIf, type Call } from '../../wrapper/model.js'
import type { Option } from '../../wrapper/options.js'
import { readRegex } from '../shared/regex/read.js'
import {
  canBeEmpty,
  isLazy,
  matchBracket,
  needsPerl,
  writeBasic,
  writeExtended,
  writePerl,
  type Token,
} from '../shared/regex/tokens.js'

/** Linux limits an argument to 128 KiB, and a pattern grows when it is rewritten. */
const longestPatternFile = 48 * 1024

/** As options of GNU's grep. */
export function spellPatterns(call: Call): string[] {
  const kind = findKind(call)
  const sources = listSources(call)
  if (kind === '-F') return [kind, ...sources.flatMap(({ name, value = '' }) => [`-${name}`, value])]
  const syntax = { extended: kind === '-E', enhanced: call.system in bsd, errorStatus: 2 }
  const unread: string[] = []
  const patterns = sources.flatMap(({ name, value = '' }) => {
    const text = name === 'e' ? value : readPatternFile(value, call)
    if (text === undefined) unread.push('-f', value)
    return text?.split('\n').map(line => stopAtEmptyMatch(call, readRegex(line, syntax, call))) ?? []
  })
  if (unread.length === 0 && patterns.some(needsPerl)) return spellForPerl(call, patterns)
  // No line holds a newline, and to GNU's grep one would start another pattern.
  const possible = patterns.filter(tokens => !tokens.some(({ text }) => text === '\n'))
  const written = possible.map(syntax.extended ? writeExtended : writeBasic)
  return [kind, ...unread, ...(written.length > 0 ? ['-e', written.join('\n')] : ['-f', '/dev/null'])]
}

export function spellOldGnuPatterns(call: Call): string[] {
  const kind = findKind(call)
  const sources = listSources(call).flatMap(({ name, value = '' }) => {
    const text = name === 'e' ? value : readPatternFile(value, call)
    if (text === undefined) return ['-f', value]
    return ['-e', kind === '-F' ? text : dropSpaceEscapes(call, text)]
  })
  return [kind, ...sources]
}

function dropSpaceEscapes(call: Call, pattern: string): string {
  let written = ''
  for (let rest = pattern; rest !== '';) {
    const piece = matchBracket(rest) ?? rest.slice(0, rest.startsWith('\\') ? 2 : 1)
    written += /^\\s$/i.test(piece) && call.shows('grep/no-space-escape') ? piece.charAt(1) : piece
    rest = rest.slice(piece.length)
  }
  return written
}

/** A pattern that can match nothing does so wherever no longer match starts, so only the line's start is left. */
function stopAtEmptyMatch(call: Call, tokens: Token[]): Token[] {
  const id = 'grep/o-stops-at-empty-match'
  if (!call.has('o') || call.has('w') || !call.holds(id) || !canBeEmpty(tokens)) return tokens
  call.shows(id)
  return [{ kind: 'start', text: '^' }, { kind: 'open', text: '(' }, ...tokens, { kind: 'close', text: ')' }]
}

/** Of -E, -F and -G, the last wins. GNU's grep would refuse two. */
function findKind({ options, model }: Call): string {
  const last = options.findLast(({ name }) => ['E', 'F', 'G'].includes(name))
  return last ? `-${last.name}` : (model.programOptions?.[0] ?? '-G')
}

function listSources(call: Call): Option[] {
  const given = call.options.filter(({ name }) => name === 'e' || name === 'f')
  if (given.length > 1 && call.shows('grep/last-pattern-wins')) return given.slice(-1)
  if (given.length > 0) return given
  const [pattern = ''] = call.operands
  if (call.tool === 'grep' && pattern.includes('\n'))
    refuseIf(call, 'grep/one-line-pattern', 'RE error 41: No remembered search string.', 2)
  return [{ name: 'e', value: pattern }]
}

/** A pipe can be read only once, so it is left to grep, and so is a file that is empty or very long. */
function readPatternFile(path: string, { caller }: Call): string | undefined {
  const stats = path === '-' ? undefined : caller.stat(path)
  if (!stats?.isFile() || stats.size === 0n || stats.size > longestPatternFile) return undefined
  return caller.readFile(path)?.toString('latin1').replace(/\n$/, '')
}

/** Perl takes the first alternative that matches, and Apple's matcher the longest. */
function spellForPerl(call: Call, patterns: readonly Token[][]): string[] {
  const tokens = patterns.flat()
  const hasChoice = patterns.length > 1 || tokens.some(({ kind }) => kind === 'or')
  if (call.has('o') && hasChoice && tokens.some(isLazy)) decline('grep -o with both a minimal repeat and alternatives')
  return ['-P', '-e', `(?|${patterns.map(pattern => `(?:${writePerl(pattern)})`).join('|')})`]
}
