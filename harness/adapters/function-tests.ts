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
  const defined = new Set(
    [script, ...loaded].flatMap(({ text }) => [...text.matchAll(definition)].map(([, a, b]) => a ?? b)),
  )
  const called = [...script.text.matchAll(commandWord)].map(([, word = '']) => word).filter(word => !defined.has(word))

  const candidates = vocabularies.flatMap(({ kind, own, shared, hooks, fileName }) => {
    const clues = called.filter(word => own.test(word)).length + Number(hooks.test(script.text))
    const hasClue = clues > 0 || called.some(word => shared?.test(word))
    const isOwn = hasOwnCopy(kind)
    const fits =
      hasTests && outline.onlyDefines
        ? hasClue || isOwn
        : // Its top level does something, which may be to run the tests with a library that we did not find.
          hasClue && (hasTests ? leavesTestsToOthers(outline) : isOwn && hooks.test(script.text))
    const rank = [clues > 0, isOwn, clues, findProgram(kind) !== undefined, fileName.test(basename(script.path))].map(
      Number,
    )
    return fits ? [{ kind, rank }] : []
  })
  return candidates.sort((a, b) => b.rank.map((value, index) => value - (a.rank[index] ?? 0)).find(Boolean) ?? 0)[0]
    ?.kind
}

function leavesTestsToOthers(outline: Outline): boolean {
  const words = outline.topLevel.match(/[\w:-]+/g) ?? []
  const tests = listTestFunctions(outline)
  return !words.some(word => tests.includes(word) || /^(?:main|\w*run_?(?:all_?)?(?:tests?|suite)\w*)$/i.test(word))
}
