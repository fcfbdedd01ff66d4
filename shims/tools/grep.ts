import { readFileSync } from 'node:fs'
import { toPath } from '../../base/bytes.js'
import { gnu, print, runWith } from '../wrapper/code.js'
import type { Call, Context, ToolModel } from '../wrapper/model.js'
import { attempt, statFile } from './file-status.js'
import { regexQuirks, translateRegex } from './regex.js'
import { bsd, bsdSource } from './where.js'

export const grep = modelGrep('')
export const egrep = modelGrep('E')
export const fgrep = modelGrep('F')

/** `implied` is the option that the tool's name stands for. */
function modelGrep(implied: string): ToolModel {
  return {
    quirks: [
      ...regexQuirks,
      {
        id: 'grep/R-keeps-to-the-tree',
        on: bsd,
        source: bsdSource('grep/grep.c'),
        explanation: "{system}'s grep -R follows no symlinks.",
        portable: 'Use find -L with -exec grep.',
      },
      {
        id: 'grep/r-starts-at-dot',
        on: { macos: '>=15', freebsd: '*' },
        source: bsdSource('grep/util.c'),
        explanation: "With no path, {system}'s grep -r puts ./ before each name.",
        portable: 'Give the path.',
      },
      {
        id: 'grep/Z-decompresses',
        on: { macos: '*' },
        source: 'Apple text_cmds-199, grep/grep.c',
        explanation: "In {system}'s grep, -Z means decompress, so names still end with a newline.",
        portable: 'Use --null.',
      },
      {
        id: 'grep/L-succeeds-if-it-lists',
        on: { freebsd: '*' },
        source: bsdSource('grep/grep.c'),
        explanation: "{system}'s grep -L exits 0 only when it lists a file.",
        portable: 'Test its output, and not its status.',
      },
    ],
    program: 'grep',
    grammarOf: 'grep',
    respell: {
      'R': ['-r'],
      'S': [],
      'O': [],
      'p': [],
      'y': ['-i'],
      'u': [],
      'J': [],
      'M': [],
      'X': [],
      'Z': [],
      'mmap': [],
      'include-dir': [],
    },
    hardOptions: 'fLV',
    shell: ['regex', 'grep'],
    variables: context => ({ _implied: implied, _is_enhanced: isEnhanced(context) ? 't' : '' }),
    translate: call => translate(call, implied),
  }
}

function isEnhanced({ system }: Context): boolean {
  return system in bsd
}

function translate(call: Call, implied: string): string {
  if (call.has('V')) return print(`${call.tool} (BSD grep, GNU compatible) 2.6.0-FreeBSD\n`)
  if (call.has('Z')) call.shows('grep/Z-decompresses')
  if (call.has('R') && !call.has('S')) call.shows('grep/R-keeps-to-the-tree')

  // Of -E, -F and -G, the last wins. GNU's grep would refuse two.
  const kind = call.options.findLast(({ name }) => ['E', 'F', 'G'].includes(name))?.name ?? implied
  const syntax = { extended: kind === 'E', enhanced: isEnhanced(call), errorStatus: 2 }
  const convert = (patterns: string): string =>
    kind === 'F'
      ? patterns
      : patterns
          .split('\n')
          .map(line => translateRegex(line, syntax, call))
          .join('\n')
  const given = call.options.filter(({ name }) => name === 'e' || name === 'f')
  const patterns =
    given.length === 0
      ? call.operands.slice(0, 1).flatMap(pattern => ['-e', convert(pattern)])
      : given.flatMap(({ name, value = '' }) => {
          const text = name === 'e' ? value : readPatternFile(value)
          return text === undefined || (name === 'f' && convert(text) === text) ? ['-f', value] : ['-e', convert(text)]
        })
  const follows = call.has('S') && call.has('r', 'R') ? ['-R'] : []
  const options = [
    ...call.gnuOptions('e', 'f', 'E', 'F', 'G', 'context'),
    ...readContext(call),
    ...follows,
    ...(kind ? [`-${kind}`] : []),
    ...patterns,
  ]
  const files = call.operands.slice(given.length === 0 ? 1 : 0)
  if (files.length === 0 && call.has('r', 'R') && call.shows('grep/r-starts-at-dot')) files.push('.')
  if (!call.has('L') || call.has('q', 'null') || !call.shows('grep/L-succeeds-if-it-lists'))
    return `_implied=\n${runWith(options, files)}`
  return `_listed=$(${gnu(call, 'grep', ...options, '--', ...files)}); _status=$?
test -z "$_listed" || printf '%s\\n' "$_listed"
test $_status -lt 2 || exit $_status
test -n "$_listed"`
}

function readContext(call: Call): string[] {
  return call.has('context') ? ['-C', call.value('context') ?? '2'] : []
}

/** A pipe can be read only once, so it is left to grep. */
function readPatternFile(path: string): string | undefined {
  if (path === '-' || !statFile(path)?.isFile()) return undefined
  return attempt(() => readFileSync(toPath(path), 'latin1'))?.replace(/\n$/, '')
}
