import { bsdSource } from '../../systems/sources.js'
import { bsdAndStrict, bsdAndStrictNames, cite, everyBsd, strict } from '../../where.js'
import { print, runTool } from '../../wrapper/code.js'
import { refuseIf, type Call, type ToolModel } from '../../wrapper/model.js'
import { chooseRegexLocale } from '../shared/regex/locale.js'
import { regexQuirks } from '../shared/regex/quirks.js'
import { translateRegex } from '../shared/regex/translate.js'
import { calculate, isInteger, parseExpression, type Expression } from './evaluate.js'

const sources = { openbsd: "OpenBSD's expr.c 1.28, January 2022", netbsd: "NetBSD 10's expr.y 1.46, June 2020" }

export const expr: ToolModel = {
  quirks: [
    ...regexQuirks,
    ...cite(sources, [
      {
        id: 'expr/no-keywords',
        on: { ...bsdAndStrict, openbsd: '*', netbsd: '*' },
        isCertain: true,
        source: `${bsdSource('expr/expr.y')}; OpenSolaris cmd/expr; POSIX.1-2017, expr`,
        explanation: "{system}'s expr need not have length, substr, index or match.",
        portable: "Use the : operator, or the shell's ${#name} and ${name#pattern}.",
      },
      {
        id: 'expr/reads-options',
        on: { freebsd: '*' },
        isCertain: true,
        source: bsdSource('expr/expr.y'),
        explanation: "{system}'s expr takes a first argument that starts with - as options.",
        portable: 'Put a letter before the text, as in x"$arg", or use $((...)).',
      },
      {
        id: 'expr/operators-are-no-strings',
        on: everyBsd,
        source: bsdSource('expr/expr.y'),
        explanation: "{system}'s expr takes an argument such as / or - for an operator, wherever it stands.",
        portable: 'Put a letter before the text, as in x"$arg".',
      },
      {
        id: 'expr/overflows',
        on: everyBsd,
        isCertain: true,
        source: bsdSource('expr/expr.y'),
        explanation: "{system}'s expr fails on a number that needs more than 64 bits.",
        portable: 'Use bc.',
      },
      {
        id: 'expr/no-empty-pattern',
        on: everyBsd,
        isCertain: true,
        source: bsdSource('expr/expr.y'),
        explanation: "{system}'s expr refuses an empty regular expression.",
        portable: 'Put the same letter before the text and the pattern.',
      },
      {
        id: 'expr/rewrites-numbers',
        on: { macos: '*' },
        source: 'Apple shell_cmds-329, expr/expr.y',
        explanation: "{system}'s expr drops the leading zeros of an argument that it prints.",
        portable: 'Use printf.',
      },
    ]),
  ],
  readsOwnArguments: [...bsdAndStrictNames, 'openbsd', 'netbsd'],
  translate,
}

const keywords = ['length', 'substr', 'index', 'match']

function translate(call: Call): string {
  const { words, isLenient } = readOptions(call)
  if (call.system in strict) return runTool(call, ['--', ...words.flatMap((_, index) => respell(call, words, index))])
  const lacked = keywords.filter(word => word !== 'length' || call.system !== 'netbsd')
  if (words.some(word => lacked.includes(word))) call.shows('expr/no-keywords')
  const expression = calculate(parseExpression(words, call), isLenient, call)
  if (typeof expression !== 'string') return chooseRegexLocale(call) + runTool(call, ['--', ...spell(call, expression)])
  const hasZeros = isInteger(expression) && String(BigInt(expression)) !== expression
  const result = hasZeros && call.shows('expr/rewrites-numbers') ? String(BigInt(expression)) : expression
  return `${print(`${result}\n`)} || exit 2\nexit ${/^(?:-?0+)?$/.test(result) ? 1 : 0}`
}

function readOptions(call: Call): { words: string[]; isLenient: boolean } {
  const [first = '', ...others] = call.args
  const readsOptions = call.holds('expr/reads-options')
  if (readsOptions && call.caller.variable('EXPR_COMPAT') !== undefined) return { words: call.args, isLenient: true }
  const asksLeniency = readsOptions && first === '-e'
  const isLenient = asksLeniency || call.system === 'netbsd'
  const words = asksLeniency ? others : call.args
  const [start = ''] = words
  if (start === '--') return { words: words.slice(1), isLenient }
  if (/^-./.test(start)) refuseIf(call, 'expr/reads-options', `illegal option -- ${start.charAt(1)}`, 2)
  return { words, isLenient }
}

/** To GNU's expr, "+" makes the next word a plain string. */
function spell(call: Call, expression: Expression): string[] {
  if (typeof expression === 'string') return ['+', expression]
  const { operator, left, right } = expression
  const isPattern = operator === ':' && typeof right === 'string'
  return ['(', ...spell(call, left), operator, ...spell(call, isPattern ? writePattern(call, right) : right), ')']
}

function respell(call: Call, words: readonly string[], index: number): string[] {
  const word = words[index] ?? ''
  if (words[index - 1] === ':') return ['+', writePattern(call, word)]
  const isSolarisOwn = call.system === 'solaris' && word === 'match'
  const isKeyword = (keywords.includes(word) && !isSolarisOwn) || (word === '+' && index === 0)
  return isKeyword && call.shows('expr/no-keywords') ? ['+', word] : [word]
}

function writePattern(call: Call, pattern: string): string {
  if (pattern === '') refuseIf(call, 'expr/no-empty-pattern', 'empty (sub)expression', 2)
  return translateRegex(pattern, { extended: false, errorStatus: 2 }, call)
}
