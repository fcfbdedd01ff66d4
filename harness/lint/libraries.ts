// What a script and the files that it loads define, wherever in them that stands.
import { basename } from 'node:path'
import { listSourcedWords, type Source } from '../shell/sources.js'
import type { Guard } from './scope.js'

export interface Definitions {
  functions: Set<string>
  guard: Guard
  /** The script, and the files that it loads itself, apart from a test library. */
  own: Source[]
  /** It starts itself again under bash. */
  switchesToBash: boolean
}

/** In every library of Git's family these are functions, whether or not the library can be found. */
const libraryFunctions = [
  'test_must_fail',
  'test_might_fail',
  'test_expect_code',
  'test_cmp',
  'test_grep',
  'test_commit',
]
const ownDefinition =
  /(?:^|[;&|{'])[ \t]*(?:function[ \t]+([\w:.-]+)|([\w:.-]+)[ \t]*\([ \t]*\)|alias[ \t]+([\w-]+)=)/gm
// An indented definition in a library is likely for one system only.
const libraryDefinition = /^(?:function[ \t]+([\w:.-]+)|([\w:.-]+)[ \t]*\([ \t]*\))/gm
// Unless it gives that system GNU's tool, as in: sed () { gsed "$@"; }
const gnuStandIn = /(?:\b(\w+) ?\(\)\s*\{\s*(?:command )?g\1\b|\balias (\w+)=["']?g\2\b)/g
const choosesOtherTools = /^[^#\n]*PATH=[^\n]*(?:\/xpg[46]\/|gnubin|\/usr\/gnu\/)/m

const namesByLibrary = new WeakMap<Source, string[]>()
const testLibrary = /^(?:test-lib|sharness|shport-lib)\.sh$/
const skipsAllWithoutPerl = /^if [^\n]*PERL[^]*?\bskip_all=/m
const restartsUnderBash = /^[^#\n]*\bexec\s+\S*bash\b[^\n]*\$\{?0/m

export function readLibraries(script: Source, loaded: readonly Source[]): Definitions {
  const functions = new Set([
    ...libraryFunctions,
    ...listNames(script.text, ownDefinition),
    ...loaded.flatMap(listLibraryNames),
  ])
  const sourced = listSourcedWords(script.text).map(word => basename(word))
  const helpers = loaded.filter(({ path }) => sourced.includes(basename(path)) && !testLibrary.test(basename(path)))
  const own = [script, ...helpers]
  const skipsWithoutPerl = helpers.some(({ text }) => skipsAllWithoutPerl.test(text))
  return {
    functions,
    own,
    guard: {
      coversTools: own.some(({ text }) => choosesOtherTools.test(text)),
      probed: skipsWithoutPerl ? ['perl'] : [],
    },
    switchesToBash: own.some(({ text }) => restartsUnderBash.test(text)),
  }
}

function listLibraryNames(library: Source): string[] {
  // Git's perl function only calls the real one.
  const names =
    namesByLibrary.get(library) ??
    [...listNames(library.text, libraryDefinition), ...listNames(library.text, gnuStandIn)].filter(
      name => name !== 'perl',
    )
  namesByLibrary.set(library, names)
  return names
}

function listNames(text: string, definition: RegExp): string[] {
  return [...text.matchAll(definition)].map(([, first, second, third]) => first ?? second ?? third ?? '')
}
