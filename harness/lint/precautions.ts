// What a script says of itself as a whole, wherever in it that stands.
import type { Source } from '../shell/sources.js'
import { listWords } from './guards.js'
import type { LintPlatform } from './platforms.js'

const lookUp = /(?:\bcommand +-p?[vV]|\b(?:type|which|hash)(?: +-\w+)*) +["']?([\w.-]+)/g
// As in "require_tools curl jq", "for tool in curl jq" and "dependencies=(curl jq)".
const requirement = new RegExp(
  '(?:^|[\\s;&|!])(?:[\\w:]*(?:require|need|ensure|depend|deps|exists|' +
    'check_?(?:cmd|command|prog|bin|tool))[\\w-]*[ =]|' +
    'for (?:cmd|command|tool|prog|program|bin|binary|dep|dependency|util|exe) in )([^\\n;&|]*)',
  'gi',
)
const comment = /^\s*#.*/gm
const asksBashVersion = /^[^#\n]*\bBASH_VERS(?:INFO|ION)\b[^\n]*(?:-[lg][te]\b|[<>]|=~|== ?["']?\d|\bin$)/m
const namesInPaths: Readonly<Record<string, RegExp>> = {
  macos: /^(?:darwin|mac|macos|osx|bsd)$/,
  freebsd: /^(?:freebsd|bsd)$/,
  solaris: /^(?:solaris|sunos)$/,
  posix: /^(?:openbsd|netbsd|aix)$/,
  alpine: /^(?:alpine|linux)$/,
  other: /^(?:linux|debian|ubuntu|fedora|centos|rhel|alpine|systemd|cygwin|mingw|msys|windows)$/,
}
const soughtByText = new WeakMap<Source, string[]>()

/** The programs that it looks for, or says that it needs. Their absence is no news to its author. */
export function listSought(source: Source): string[] {
  const known = soughtByText.get(source)
  if (known) return known
  const code = source.text.replace(comment, '')
  // The walk follows a search in a script's own main line exactly.
  const inner = source.text.startsWith('#!') ? code.replace(/^[^\s{].*/gm, '') : code
  const sought = [...inner.matchAll(lookUp), ...code.matchAll(requirement)].flatMap(([, words = '']) =>
    listWords(words),
  )
  soughtByText.set(source, sought)
  return sought
}

/** A script that compares bash's version has a plan for an old one, if only to refuse it. */
export function checksBashVersion({ text }: Pick<Source, 'text'>): boolean {
  return asksBashVersion.test(text)
}

/** Those of the platforms that a file is meant for. linux.sh and darwin/install.sh are each for one system. */
export function choosePlatformsFor(relativePath: string, platforms: readonly LintPlatform[]): readonly LintPlatform[] {
  const words = relativePath.toLowerCase().split(/[^a-z]+/)
  const named = Object.entries(namesInPaths).filter(([, names]) => words.some(word => names.test(word)))
  if (named.length === 0) return platforms
  return platforms.filter(({ target }) => !target || named.some(([system]) => system === target.system.name))
}
