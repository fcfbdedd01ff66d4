// What in a script's text gives away the framework that it was written for.
import { extname } from 'node:path'
import { listSourcedWords, type Source } from '../shell/sources.js'

const printing = String.raw`^[^#\n]*\b(?:echo|printf|print|puts|log)\b[^\n]*(?:\s|["']|\\n)`

/** It ends a run of Git's family, defines a bats case or prints a plan. */
export const signOfPlan = new RegExp(
  String.raw`^test_done\b(?! *\()|^@test\s|${printing}1\.\.|^[^#\n]*\bdone_testing\b|^1\.\.\d|^plan\s`,
  'm',
)

const signOfTap = new RegExp(
  String.raw`${signOfPlan.source}|${printing}(?:TAP version|not ok\b)|^\s*test_expect_success\s|^use Test2?::`,
  'm',
)

const cramCommand = /^( {2,})\$ /gm
// At the margin, where a cram file has only prose.
const signOfScript = /^(?:test_done$|(?:\.|source) +\S*[/$]|use [A-Z][\w:]+.*;|(?:echo|printf) +["']?1\.\.)/m
const shellSpecGroup = /^[ \t]*[xf]?(?:Describe|Context|ExampleGroup|It|Example|Specify)\b[^\n]*\n[^]*^[ \t]*End\b/m

export function printsTap({ text }: Source): boolean {
  return signOfTap.test(text)
}

export function isBats({ path, text }: Source): boolean {
  return extname(path) === '.bats' || /^#![^\n]*[/\s]bats\s/.test(text)
}

export function isSharness({ text }: Source): boolean {
  return /^SHARNESS_VERSION=/m.test(text)
}

export function isShellSpec({ path, text }: Source): boolean {
  return /_spec\.\w*sh$/.test(path) && shellSpecGroup.test(text)
}

/** A script may show commands in a here-document, so one that says it is a script is believed. */
export function isCram({ path, text }: Source): boolean {
  if (text.startsWith('#!')) return /^[^\n]*\b(?:cram3?|prysk)\b/.test(text)
  return extname(path) === '.t' && !signOfScript.test(text) && findCramIndent(text) !== undefined
}

export function findCramIndent(text: string): number | undefined {
  const indents = [...text.matchAll(cramCommand)].map(([, blanks = '']) => blanks.length)
  return indents.includes(2) ? 2 : indents[0]
}

export function loadsShunit2({ text }: Source): boolean {
  if (!/shunit/i.test(text)) return false
  return /^SHUNIT_VERSION=/m.test(text) || listSourcedWords(text).some(word => /(?<!ba)shunit[^/]*$/i.test(word))
}
