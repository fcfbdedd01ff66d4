import { bsdSource, freebsdSource, textCmds } from '../systems/sources.js'
import { bsd } from '../where.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { readLeadingInteger } from './shared/bsd-numbers.js'
import { runBsdText } from './shared/bsd-text.js'
import { dashQuirk, takeDashAsFile } from './shared/dash-operand.js'

const source = bsdSource('fmt/fmt.c')
const grammar = { short: 'cd:hl:mnpst:w:', takesNumber: true, usageStatus: 64 }

export const fmt: ToolModel = {
  grammars: {
    macos: { ...grammar, source: textCmds('fmt') },
    freebsd: { ...grammar, source: freebsdSource('fmt') },
  },
  effects: { translated: '# c d h l n p s t w' },
  quirks: [
    {
      id: 'fmt/breaks-lines-elsewhere',
      on: bsd,
      source,
      explanation: "{system}'s fmt fills each line in turn, up to 65 columns, so its lines end elsewhere than GNU's.",
      portable: 'Use fold -s, or compare the words alone.',
    },
    {
      id: 'fmt/other-letters',
      on: bsd,
      isCertain: true,
      source,
      explanation: "In {system}'s fmt -c centres lines, -s squeezes blanks, and -p and -t are not GNU's either.",
      portable: 'Keep to -w.',
    },
    dashQuirk,
  ],
  translate,
  // -c and -s are right in a script that is meant for BSD.
  inspect: call => call.has('t') && !/^\d/.test(call.value('t') ?? '') && call.shows('fmt/other-letters'),
}

function translate(call: Call): string {
  if (call.has('h')) throw new Refusal('usage: fmt [-cmps] [-d chars] [-l num] [-t num] [-w width] [file ...]', 0)
  call.shows(call.has('c', 'p', 's', 't') ? 'fmt/other-letters' : 'fmt/breaks-lines-elsewhere')
  const { goal, maximum, files } = readWidths(call)
  const settings = {
    goal,
    maximum,
    centres: call.has('c'),
    fillsRequests: call.has('n'),
    allowsFirstIndent: call.has('p'),
    squeezesBlanks: call.has('s'),
    sentenceEnds: call.value('d') ?? '.?!',
    inputTab: readNumber(call.value('t') ?? '8', 'tab width must be positive'),
    outputTab: readNumber(call.value('l') ?? '8', 'output tab width must be non-negative', 0),
  }
  return runBsdText(call, 'fmt', settings, takeDashAsFile(files, call))
}

/** Without -w, the first operands may be the goal and the maximum. */
function readWidths({ operands, value }: Call): { goal: number; maximum: number; files: string[] } {
  const option = value('w') ?? value('#')
  const operandCount = option === undefined ? [...operands.slice(0, 2), ''].findIndex(word => !/^\d+$/.test(word)) : 0
  const given = option === undefined ? operands.slice(0, operandCount) : [option, option]
  const [goal = 65, maximum = goal + 10] = given.map(text => readNumber(text, 'width must be positive'))
  if (maximum < goal) throw new Refusal('max length must be >= goal length', grammar.usageStatus)
  return { goal, maximum, files: operands.slice(operandCount) }
}

function readNumber(text: string, complaint: string, least = 1): number {
  const { number, rest } = readLeadingInteger(text)
  if (rest !== '' || number < least) throw new Refusal(complaint, grammar.usageStatus)
  return number
}
