// Many differences show only with some values or options. These are the reasons to believe that one will.
import { isKnown } from '../../shims/unknown.js'
import type { BashQuirkId } from '../../shims/tools/bash.js'
import { isSh, textOf } from './scope.js'
import { readParts } from './values.js'
import { mayHaveNoArguments, mayBeEmptyArray } from './old-bash-empty-lists.js'
import { isLostAssertion, isOptionalSource } from './old-bash-errexit.js'
import type { Site } from './old-bash-site.js'

type Reason = (site: Site) => boolean

const always: Reason = () => true
const negativeNumber = /^\s*\(?\s*-\s*[\w$]/
const codePoint = /\\[uU][\da-fA-F$]/
const newerVariable = /\b(?:BASHPID|EPOCHSECONDS|EPOCHREALTIME|SRANDOM|BASHOPTS)\b/

/** A difference that is not listed is reported only as a syntax error. */
const reasons: Partial<Record<BashQuirkId, Reason>> = {
  'bash/no-associative-arrays': always,
  'bash/no-case-conversion': always,
  'bash/no-coproc': always,
  'bash/no-declare-options': always,
  'bash/no-mapfile': always,
  'bash/no-named-descriptors': always,
  'bash/no-sequence-steps': always,
  'bash/no-test-v': always,
  'bash/no-transformations': always,
  'bash/braces-in-nested-quotes': always,
  'bash/declare-p-ignores-f': always,
  'bash/pattern-ends-at-quoted-slash': always,
  'bash/quotes-in-arithmetic': always,
  'bash/read-takes-whole-seconds': always,
  'bash/slice-leaves-out-zero': always,
  'bash/substitution-ends-by-counting': always,
  'bash/substitution-joins-lines': always,

  'bash/assigned-list-is-split': ({ scope }) => scope.shell.splitsWithoutSpace === true,
  'bash/braced-arguments-are-unset': mayHaveNoArguments,
  'bash/echo-keeps-escape-e': readsEscapes,
  'bash/empty-array-is-unset': mayBeEmptyArray,
  'bash/errexit-holds-in-source': isOptionalSource,
  'bash/errexit-ignores-conditions': isLostAssertion,
  'bash/here-string-is-split': needsSeparators,
  'bash/no-negative-subscripts': isNegative,
  'bash/no-newer-options': site => site.builtin !== 'shopt' || site.words.some(word => /^-\w*[su]/.test(word)),
  'bash/no-newer-variables': needsNewerVariable,
  'bash/no-not-found-handler': ({ scope }) => !scope.file.isPartOfMore,
  'bash/no-process-substitution-as-sh': isInPosixMode,
  'bash/no-unicode-escapes': site => codePoint.test(site.text) && (site.builtin !== 'echo' || readsEscapes(site)),
  'bash/pattern-needs-extglob': lacksExtglob,
  'bash/readonly-array-is-local': isReadOutsideFunction,
  'bash/replacement-keeps-quotes': meansNoQuotes,
  'bash/skipped-branch-divides': isSkippedForZero,
  'bash/slice-is-one-word': needsSeparateWords,
  'bash/source-reads-no-pipe': isNoProbe,
  'bash/unset-needs-f': ({ words, scope }) => words.some(word => scope.file.functions.has(word)),
}

export function isLikelyToShow(site: Site): boolean {
  const { id, isSyntaxError = false } = site.difference
  const isLikely = reasons[id]?.(site) ?? isSyntaxError
  return isLikely && !site.scope.file.functions.has(site.builtin ?? '')
}

/** As sh, echo prints its options, which is a finding of its own. */
function readsEscapes({ words, scope }: Site): boolean {
  return /^-[neE]+$/.test(words[1] ?? '') ? !isSh(scope.dialect) && /^-\w*e/.test(words[1] ?? '') : isSh(scope.dialect)
}

/** The text goes to a read with separators of its own, or to a loop that reads lines. */
function needsSeparators(site: Site): boolean {
  const reader = site.findParent(site.find('HereString'))
  if (reader?.type === 'Redirected')
    return (
      reader.command.type === 'While' &&
      /^(?:IFS=\S* )?read (?!.*-\w*[dn])/.test(textOf(reader.command.clause, site.scope))
    )
  if (reader?.type !== 'Command' || reader.name?.text !== 'read') return false
  return reader.prefix.some(
    part =>
      part.type === 'Assignment' &&
      part.name === 'IFS' &&
      part.value.type === 'Word' &&
      /^[^\s$]+$/.test(part.value.value),
  )
}

function isNegative(site: Site): boolean {
  if (site.builtin === 'unset') return true
  const node = site.find('ParameterExpansion', 'Assignment')
  // The path does not reach into a here-document.
  if (node?.pos !== site.difference.pos) return /\[-\d+\]|:.*: ?-\d+\}$/.test(site.text)
  const length = node.type === 'ParameterExpansion' && node.operation?.type === 'Slice' && node.operation.length
  return [node.index, length].some(word => {
    if (!word) return false
    const value = site.scope.shell.variables.get(word.text) ?? readParts(word.parts, word.value, site.scope)
    return negativeNumber.test(word.text) || (isKnown(value.text) && /^-\d+$/.test(value.text))
  })
}

function needsNewerVariable(site: Site): boolean {
  if (site.text === 'BASH_XTRACEFD') return site.path.at(-1)?.type === 'Assignment'
  const name = newerVariable.exec(site.text)?.[0]
  const hasFallback = site.text === name && site.find('ParameterExpansion')?.operation?.type === 'Default'
  return name !== undefined && !hasFallback && !site.scope.file.text.includes(`${name}=`)
}

/** What counts is the mode as the line is read. */
function isInPosixMode({ scope }: Site): boolean {
  return scope.line?.isPosix ?? isSh(scope.dialect)
}

/** A file that loads this one, or that this one loads, may have switched it on. */
function lacksExtglob(site: Site): boolean {
  const { file, line } = site.scope
  return !file.isPartOfMore && !file.text.slice(0, site.isReadWithFile ? line?.pos : undefined).includes('extglob')
}

function isReadOutsideFunction(site: Site): boolean {
  const { text } = site.scope.code
  const { pos = 0, end = text.length } = site.find('Function') ?? {}
  // The functions that it calls see its locals, so only code outside all functions is sure to miss the array.
  const outside = (text.slice(0, pos) + text.slice(end)).replace(/^[ \t].*|.*\(\).*/gm, '')
  return site.words.some(word => /^\w+=\(/.test(word) && outside.includes(`\${${word.replace(/=[^]*/, '')}[`))
}

/** A bare name counts as 0 there. One with a $ has its value, which may be 0 if the condition asks about it. */
function isSkippedForZero({ text, difference, scope }: Site): boolean {
  const divisor = /[/%]\s*(\$?\w+)/.exec(text)?.[1] ?? ''
  const before = scope.code.text.slice(scope.code.text.lastIndexOf('((', difference.pos), difference.pos)
  return !divisor.startsWith('$') || before.includes(divisor)
}

/** Whoever replaces a character with the same one after a backslash wants the backslash. */
function meansNoQuotes(site: Site): boolean {
  const operation = site.find('ParameterExpansion')?.operation
  if (operation?.type !== 'Replace') return true
  return operation.replacement.text !== `\\${operation.pattern.value}`
}

/** A function that tests what it prints is a probe for this very difference. */
function isNoProbe(site: Site): boolean {
  const isCompared = site.path.some(
    node => node.type === 'TestCommand' || (node.type === 'Command' && /^(?:test|\[)$/.test(node.name?.text ?? '')),
  )
  return !isCompared || site.scope.functionName === undefined
}

/** echo would join them anyway. */
function needsSeparateWords(site: Site): boolean {
  if (!site.scope.shell.splitsWithoutSpace) return false
  const user = site.findParent(site.find('Word'))
  if (user?.type === 'Command') return !/^(?:echo|eval)$/.test(user.name?.text ?? '')
  return user?.type === 'For' || user?.type === 'ArrayValue'
}
