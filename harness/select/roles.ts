// Decides whether one script is a test, from its name, its text and what the others do with it.
import { basename, dirname, relative } from 'node:path'
import { hasRunBit } from '../../base/file-system.js'
import { showRawBytes } from '../../base/raw-names.js'
import type { SuiteKind } from '../../reports/model.js'
import { detectKind } from '../adapters/detect.js'
import { isWrittenInShell } from '../adapters/language.js'
import { signOfPlan } from '../adapters/signs.js'
import { urchinHooks, type Surroundings } from '../adapters/surroundings.js'
import { listStartFolders } from '../adapters/test-file.js'
import type { Source } from '../shell/sources.js'
import type { Loader } from './loaders.js'
import { hasHelperWord, isHelperName, isLeftOver, isTestName } from './names.js'

/** A plain script has no sign either way, so its neighbours decide. */
export type Role = 'test' | 'plain' | { passedOver: string }

export interface Neighbourhood {
  surroundings: Surroundings
  scripts: readonly Source[]
  loaders: ReadonlyMap<string, Loader>
}

const kindsWithOwnTests: readonly SuiteKind[] = ['shellspec', 'bats', 'cram', 'bashunit', 'bash_unit']
const shunit2Test = /^[ \t]*(?:function +)?(?:test|suite\b)/m
const pythonTest = /^\s*def test/m
const frameworkName = /^(?:bats|shunit2|shellspec|bashunit|bash_unit|urchin)$/
const signOfFramework = /^test_done\s*\(\)|^(?:SHUNIT|SHARNESS|SHPORT_LIB)_VERSION=/m

export async function decideRole(script: Source, neighbourhood: Neighbourhood): Promise<Role> {
  const { surroundings } = neighbourhood
  const { path, text } = script
  const name = basename(path)
  if (surroundings.findAutomake(path)?.tests.includes(path)) return 'test'
  if (name.startsWith('.')) return { passedOver: 'it is hidden' }
  if (isLeftOver(name)) return { passedOver: 'its name is that of a copy, a template or an output' }
  if (isFramework(script)) return { passedOver: 'it is a test framework' }
  if (urchinHooks.includes(name) && !signOfPlan.test(text))
    return { passedOver: 'it sets up or tears down for the tests beside it' }
  if (isWrittenInShell(script)) return decideShellRole(script, neighbourhood)

  const runsByItself =
    text.startsWith('#!') && hasRunBit(path) && (isTestName(name) || surroundings.findUrchinFolders(path))
  // Run directly, a file for pytest would pass with nothing tested.
  const needsRunner = pythonTest.test(text) && !text.includes('__main__')
  const printsOwnPlan = signOfPlan.test(text) && (isTestName(name) || !isHelperName(name))
  const isTest = printsOwnPlan || (runsByItself && !needsRunner)
  return isTest ? 'test' : { passedOver: 'it is not a shell script, and prints no plan' }
}

async function decideShellRole(script: Source, { surroundings, scripts, loaders }: Neighbourhood): Promise<Role> {
  const { path, text } = script
  const name = basename(path)
  const show = (other: string): string => showRawBytes(relative(surroundings.root, other))
  const outline = (await import('../shell/outline.js')).outlineScript(text)
  const printsPlan = signOfPlan.test(text) && !outline.onlyDefines
  const loader = loaders.get(path)
  const isOnlyTestName = isTestName(name) && !hasHelperWord(name)
  const standsAlone = isOnlyTestName || (loader?.isGuess && signOfPlan.test(outline.topLevel))
  if (loader && !standsAlone) return { passedOver: `${show(loader.path)} loads it` }
  if (printsPlan) return 'test'

  const libraries = surroundings.reader.listLoaded(script, listStartFolders(path, dirname(path), surroundings.root))
  const { kind, isPassive } = await detectKind(script, libraries, surroundings)
  const hasOwnTests = kindsWithOwnTests.includes(kind) || (kind === 'shunit2' && shunit2Test.test(text))
  if (hasOwnTests || (isPassive && isOnlyTestName)) return 'test'
  if (outline.onlyDefines)
    return { passedOver: text.trim() ? 'it only defines functions and variables' : 'it is empty' }

  if (surroundings.findAutomake(path)) {
    const caller = scripts.find(other => other !== script && other.text.includes(`/${name}`))
    if (caller) return { passedOver: `Makefile.am does not list it, and ${show(caller.path)} calls it` }
    if (!isTestName(name)) return { passedOver: 'Makefile.am does not list it among TESTS' }
  }
  if (isTestName(name)) return 'test'
  if (isHelperName(name)) return { passedOver: "it has a helper's name, and prints no plan" }
  return kind === 'exit' && surroundings.findUrchinFolders(path) ? 'test' : 'plain'
}

function isFramework({ path, text }: Source): boolean {
  return frameworkName.test(basename(path)) || signOfFramework.test(text)
}
