// Tells apart the frameworks whose files only define test functions. Run as a script, such a file would pass untested.
import { basename } from 'node:path'
import { findProgram } from '../../base/find-program.js'
import type { Outline } from '../shell/outline.js'
import type { Source } from '../shell/sources.js'

export type FunctionKind = 'shunit2' | 'bashunit' | 'bash_unit'

interface Vocabulary {
  kind: FunctionKind
  /** The functions that it alone has, and those that it shares. */
  own: RegExp
  shared?: RegExp
  /** The functions and variables of a test file that it alone acts on. */
  hooks: RegExp
  fileName: RegExp
}

interface Candidate {
  kind: FunctionKind
  /** What speaks for it, the weightiest first. */
  rank: number[]
}

const sharedAsserts = /^assert_(?:equals|not_equals|matches|not_matches)$/

const vocabularies: Vocabulary[] = [
  {
    kind: 'bashunit',
    own: /^(?:bashunit::\w+|assert_(?!(?:equals|not_equals|matches|not_matches|fails?|status_code|no_diff)$)\w+)$/,
    shared: sharedAsserts,
    hooks: /^(?:function +)?(?:set_up|tear_down)(?:_before_script|_after_script)? *[({]|^# @?data_provider /m,
    fileName: /[tT]est\.(?:ba)?sh$/,
  },
  {
    kind: 'bash_unit',
    own: /^(?:assert|assert_fails?|assert_status_code|assert_no_diff|fake|skip_if)$/,
    shared: sharedAsserts,
    hooks: /^(?:function +)?(?:setup_suite|teardown_suite|pending_\w+) *[({]|^(?:export )?STICK_TO_CWD=/m,
    fileName: /^test/,
  },
  {
    kind: 'shunit2',
    own: /^(?:assert(?:Not)?(?:Equals|Contains|Same|Null)|assertTrue|assertFalse|startSkipping)$/,
    hooks: /^(?:function +)?oneTime(?:SetUp|TearDown) *[({]/m,
    fileName: /_test\.sh$/,
  },
]

const runnerName = /^(?:main|\w*run_?(?:all_?)?(?:tests?|suite)\w*)$/i
const commandWord = /(?:^|[{(;&|]|\bthen|\bdo)[ \t]*([A-Za-z][\w:]*)(?=[ \t]|$)/gm
const definition = /^[ \t]*(?:function[ \t]+([\w:]+)|([\w:]+)[ \t]*\(\))/gm

export function listTestFunctions({ functions }: Outline): string[] {
  return functions.filter(name => /^(?:test|pending_|todo_)/.test(name))
}

/** Undefined for a script that runs its own tests, or that gives no clue. */
export function detectFunctionKind(
  script: Source,
  outline: Outline,
  loaded: readonly Source[],
  hasOwnCopy: (kind: FunctionKind) => boolean,
): FunctionKind | undefined {
  const hasTests = listTestFunctions(outline).length > 0
  const called = listForeignCalls(script, loaded)
  const candidates = vocabularies.flatMap(({ kind, own, shared, hooks, fileName }): Candidate[] => {
    const hasHooks = hooks.test(script.text)
    const clues = called.filter(word => own.test(word)).length + Number(hasHooks)
    const hasClue = clues > 0 || called.some(word => shared?.test(word))
    const isOwn = hasOwnCopy(kind)
    const fits = (): boolean => {
      if (!hasTests) return isOwn && hasHooks
      if (outline.onlyDefines) return hasClue || isOwn
      // Its top level does something, which may be to run the tests with a library that we did not find.
      return hasClue && leavesTestsToOthers(outline)
    }
    if (!fits()) return []
    const isInstalled = findProgram(kind) !== undefined
    const hasUsualName = fileName.test(basename(script.path))
    return [{ kind, rank: [clues > 0, isOwn, clues, isInstalled, hasUsualName].map(Number) }]
  })
  return candidates.sort(likeliestFirst)[0]?.kind
}

/** The commands that neither the script nor its libraries define. */
function listForeignCalls(script: Source, loaded: readonly Source[]): string[] {
  const definitions = [script, ...loaded].flatMap(({ text }) => [...text.matchAll(definition)])
  const defined = new Set(definitions.map(([, afterKeyword, beforeParentheses]) => afterKeyword ?? beforeParentheses))
  return [...script.text.matchAll(commandWord)].map(([, word = '']) => word).filter(word => !defined.has(word))
}

function likeliestFirst(a: Candidate, b: Candidate): number {
  const differences = b.rank.map((value, index) => value - (a.rank[index] ?? 0))
  return differences.find(Boolean) ?? 0
}

function leavesTestsToOthers(outline: Outline): boolean {
  const words = outline.topLevel.match(/[\w:-]+/g) ?? []
  const tests = listTestFunctions(outline)
  return !words.some(word => tests.includes(word) || runnerName.test(word))
}
