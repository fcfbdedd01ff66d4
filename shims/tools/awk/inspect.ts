// Has our awk read and compile a program as the system's would, and stops short of running it.
import { compile } from '../../polyfills/awk/compile.js'
import { AwkError, chooseDialect, strikes } from '../../polyfills/awk/dialect.js'
import { readOptions } from '../../polyfills/awk/options.js'
import { parse } from '../../polyfills/awk/parse.js'
import { forgetRegexes } from '../../polyfills/awk/regex.js'
import { resolveNames } from '../../polyfills/awk/scopes.js'
import { childrenOf, type Node, type Program } from '../../polyfills/awk/syntax.js'
import { toText } from '../../polyfills/awk/values.js'
import { callUndefined, findBuiltin, gawkVariables, variablesNewIn1985 } from '../../polyfills/awk/vocabulary.js'
import type { Call } from '../../wrapper/model.js'
import { isKnown } from '../../unknown.js'

export function inspectAwk(call: Call): void {
  if (call.args.some(word => /^(?:-f|--file)/.test(word))) return
  chooseDialect(call)
  forgetRegexes()
  try {
    const invocation = readOptions(call.args, () => {})
    if (typeof invocation === 'string') return
    for (const { name, value } of invocation.assignments) inspectAssignment(name, toText(value))
    inspectProgram(parse(invocation.source))
  } catch (error) {
    if (!(error instanceof AwkError)) throw error
  } finally {
    chooseDialect(undefined)
  }
}

function inspectProgram(program: Program): void {
  const scopes = resolveNames(program)
  for (const name of scopes.global.bindings.keys()) inspectName(name)
  compile(program, scopes)
  const visit = (node: Node): void => {
    if (node.kind === 'assignment' && node.place.kind === 'variable' && node.value.kind === 'string') {
      inspectAssignment(node.place.name, node.value.value)
    }
    if (node.kind === 'call') {
      if (!program.functions.has(node.name) && !findBuiltin(node.name)) callUndefined(node.name)
      const replacement = node.name === 'gensub' ? node.args[1] : undefined
      if (replacement?.kind === 'string' && /\\\d/.test(replacement.value)) strikes('gensub-no-groups')
    }
    childrenOf(node).forEach(visit)
  }
  childrenOf([program.begin, program.rules, program.end, [...program.functions.values()]]).forEach(visit)
}

function inspectName(name: string): void {
  if (variablesNewIn1985.has(name)) strikes('old-variables')
  // RT is short enough to be a program's own.
  if (gawkVariables.has(name) && name !== 'RT') strikes('no-gawk-variables')
}

function inspectAssignment(name: string, value: string): void {
  inspectName(name)
  if (name === 'RS' && value.length > 1 && isKnown(value) && !strikes('no-regex-rs')) strikes('rs-first-character')
}
