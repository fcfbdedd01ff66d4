import { bsdSource } from '../systems/sources.js'
import { everySystem, everywhere } from '../where.js'
import { runTool } from '../wrapper/code.js'
import { refuseIf, type Call, type ToolModel } from '../wrapper/model.js'
import { regexQuirks, translateRegex } from './shared/regex.js'

export const expr: ToolModel = {
  quirks: [
    ...regexQuirks,
    {
      id: 'expr/no-keywords',
      on: everywhere,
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
  ],
  readsOwnArguments: everySystem,
  translate,
}

function translate(call: Call): string {
  let words = call.args
  const isLenient = words[0] === '-e' && call.holds('expr/reads-options')
  if (isLenient) words = words.slice(1)
  if (words[0] === '--') words = words.slice(1)
  else if (/^-./.test(words[0] ?? ''))
    refuseIf(call, 'expr/reads-options', `illegal option -- ${words[0]?.charAt(1)}`, 2)

  const keywords = ['length', 'substr', 'index', ...(call.system === 'solaris' ? [] : ['match'])]
  // To GNU's expr, "+" makes the next word a plain string.
  const respell = (word: string, index: number): string[] => {
    if (words[index - 1] === ':') return ['+', translateRegex(word, { extended: false, errorStatus: 2 }, call)]
    if (isLenient && word === '') return ['0']
    const isKeyword = keywords.includes(word) || (word === '+' && index === 0)
    return isKeyword && call.shows('expr/no-keywords') ? ['+', word] : [word]
  }
  return runTool(call, ['--', ...words.flatMap(respell)])
}
