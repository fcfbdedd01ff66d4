// Reads which files a Makefile.am lists as tests. Its conditions can't be known, so every branch counts.
import { join, resolve } from 'node:path'
import { readSource } from '../shell/sources.js'

export interface AutomakeTests {
  folder: string
  /** Absolute paths. */
  tests: string[]
  expectedFailures: string[]
}

const continuation = /\\\r?\n/g
const comment = /#.*/g
const plainPath = /^[^$@()]+$/
const assignment = /^ *(\w+)\s*[+:]?=(.*)$/gm
const reference = /\$[({](\w+)[)}]/g

export function readMakefile(folder: string): AutomakeTests | undefined {
  const makefile = readSource(join(folder, 'Makefile.am'))
  const text = makefile.text.replace(continuation, ' ').replace(comment, '')
  const variables = new Map([['srcdir', '.']])
  for (const [, name = '', value = ''] of text.matchAll(assignment))
    variables.set(name, `${variables.get(name) ?? ''} ${value}`)
  if (!variables.has('TESTS')) return undefined

  const expand = (name: string, within: readonly string[]): string => {
    if (within.includes(name)) return ''
    const value = (variables.get(name) ?? '').trim()
    return value.replace(reference, (_, inner: string) => expand(inner, [...within, name]))
  }
  const listPaths = (name: string): string[] =>
    expand(name, [])
      .split(/\s+/)
      .filter(word => plainPath.test(word))
      .map(word => resolve(folder, word))
  return { folder, tests: listPaths('TESTS'), expectedFailures: listPaths('XFAIL_TESTS') }
}
