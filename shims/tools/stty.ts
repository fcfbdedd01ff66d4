// The settings that Linux shares go to GNU's stty.
import { quote } from '../../base/shell-quote.js'
import { freebsdSource } from '../systems/sources.js'
import { bsd } from '../where.js'
import { runThroughSed, runTool } from '../wrapper/code.js'
import { decline, type Call, type ToolModel } from '../wrapper/model.js'
import { UnknownOption } from '../wrapper/options.js'
import { exitSaying } from './shared/commands.js'

export const stty: ToolModel = {
  readsOwnArguments: ['macos', 'freebsd'],
  sourceOfSyntax: system => (system === 'macos' ? 'Apple adv_cmds-237, stty' : freebsdSource('stty')),
  insteadOf: { '-F': 'Redirect its input from the terminal.' },
  quirks: [
    {
      id: 'stty/number-before-rows',
      on: bsd,
      source: `Apple adv_cmds-237, stty; ${freebsdSource('stty')}`,
      explanation: '{system}\'s stty -a writes "24 rows; 80 columns", and GNU\'s "rows 24; columns 80".',
      portable: 'Use stty size.',
    },
  ],
  translate,
}

const ownSettings =
  /^-?(?:all|altwerase|dsusp|erase2|everything|kerninfo|mdmbuf|new|newcrt|old|oxtabs|status|tty)$|^-e$/
const swapSize = 's/rows ([0-9]+); columns ([0-9]+);.*/\\1 rows; \\2 columns;/'

function translate(call: Call): string {
  const words = [...call.args]
  const options: string[] = []
  let file: string | undefined
  while (/^-[afg]$/.test(words[0] ?? '')) {
    const option = words.shift() ?? ''
    if (option === '-f') file = words.shift()
    else options.push(option)
  }
  for (const word of words) {
    if (/^--./.test(word)) throw new UnknownOption(word.slice(2).replace(/=.*/s, ''), true)
    if (word.startsWith('-F')) throw new UnknownOption('F', false)
    if (ownSettings.test(word)) decline(`stty ${word}`)
  }
  const gnuWords = [...(file === undefined ? [] : ['-F', file]), ...options, ...words]
  const isListing = options.includes('-a') && call.shows('stty/number-before-rows')
  const work = isListing ? runThroughSed(call, swapSize, gnuWords) : runTool(call, gnuWords)
  return `${requireTerminal(file, call)}\n${work}`
}

function requireTerminal(file: string | undefined, call: Call): string {
  if (file === undefined) return `test -t 0 || ${exitSaying(call, "stdin isn't a terminal")}`
  return `test -e ${quote(file)} || ${exitSaying(call, `${file}: No such file or directory`)}
test -c ${quote(file)} || ${exitSaying(call, `${file} isn't a terminal`)}`
}
