// Searches a folder for test files, and tells them from the helpers beside them.
import { existsSync, readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { errorCode } from '../../shims/error-code.js'
import { listSourcedWords, readSource } from '../adapters/sources.js'
import { isFile } from '../file-system.js'
import { UsageError } from '../../reports/usage-error.js'

const numberedName = /^t\d{3,}.*\.sh$/
const testExtension = /\.(?:t|bats)$/
const testName = /^(?:test[-_].+|.+[-_.]test|t\d.*)\.(?:sh|bash)$|\.test$/
const helperName = /^_|(?:^|[-_.])(?:lib|libs|helpers?|functions|common|utils?|setup|teardown|sharness|run|runner|aggregate)(?:[-_.]|$)/
const foreignFolder = /^(?:\.|trash directory)|^(?:node_modules|fixtures?|test[-_]?data|test-results|test_helpers?|vendor|sharness(?:\.d)?|lib-sharness|bats-(?:core|assert|support|file))$/

/** A script that ends a run of Git's family, defines a bats case or prints a plan. */
const signOfTest = /^test_done\b|^@test\s|^[^#\n]*(?:\b(?:echo|printf|print)\b[^\n]*(?:\s|["']|\\n)1\.\.|\bdone_testing\b)|^1\.\.\d|^plan\s/m

export function searchFolder(folder: string): string[] {
  const files = walk(folder)
  // Where tests are numbered as Git's are, the folders beside them hold data that may look like tests.
  const isNumbered = files.some(path => numberedName.test(basename(path)))
  const inReach = files.filter(path => !isNumbered || dirname(path) === folder || numberedName.test(basename(path)))
  const certain = inReach.filter(path => numberedName.test(basename(path)) || testExtension.test(path))

  const scripts = inReach.filter(path => !testExtension.test(path) && !numberedName.test(basename(path)) && /^[^.]+$|\.(?:sh|bash|test)$/.test(basename(path)))
    .map(readSource).filter(({ path, text }) => basename(path).includes('.') || text.startsWith('#!'))
  if (scripts.length === 0) return certain
  const sourced = new Set([...certain.map(readSource), ...scripts].flatMap(({ text }) => listSourcedWords(text)).map(word => basename(word)))
  const likely = scripts.filter(({ path, text }) => {
    const name = basename(path)
    if (sourced.has(name) || /^test_done\s*\(\)/m.test(text)) return false
    if (helperName.test(name)) return /^test_done$/m.test(text)
    return signOfTest.test(text) || (!isNumbered && testName.test(name)) || (certain.length === 0 && dirname(path) === folder && name.endsWith('.sh'))
  })
  return [...certain, ...likely.map(({ path }) => path)]
}

function walk(folder: string): string[] {
  let entries
  try {
    entries = readdirSync(folder, { withFileTypes: true })
  } catch (error) {
    throw new UsageError(`Can't search ${folder} (${errorCode(error)}). Check its permissions, or name the files to run.`)
  }
  return entries.flatMap(entry => {
    const path = join(folder, entry.name)
    if (!entry.isDirectory()) return !entry.name.startsWith('.') && isFile(path) ? [path] : []
    const isAnotherProject = existsSync(join(path, '.git')) || existsSync(join(path, 'bin', 'bats'))
    return foreignFolder.test(entry.name) || isAnotherProject ? [] : walk(path)
  })
}
