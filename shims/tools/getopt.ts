// The old getopt: its first argument is the option letters, and it quotes nothing.
import { bsdSource } from '../systems/sources.js'
import { everyBsd } from '../where.js'
import { print } from '../wrapper/code.js'
import { decline, type Call, type ToolModel } from '../wrapper/model.js'

export const getopt: ToolModel = {
  readsOwnArguments: ['macos', 'freebsd', 'openbsd', 'netbsd', 'illumos'],
  quirks: [
    {
      id: 'getopt/takes-only-letters',
      on: { ...everyBsd, illumos: '*' },
      isCertain: true,
      source: `${bsdSource('getopt/getopt.c')}; OpenBSD's of 2018 and NetBSD 10.1's; OpenSolaris cmd/getopt`,
      explanation: "{system}'s getopt has no options of its own and no long ones: its first argument is the letters.",
      portable: "Use the shell's getopts, or a loop with case.",
    },
  ],
  translate,
  inspect,
}

interface Reading {
  options: string[]
  errors: string[]
  /** The words that are still to be read. */
  rest: string[]
}

/** Scripts call getopt so to learn which kind it is. */
const probes = ['-T', '--test', '-V', '--version']

function translate(call: Call): string {
  const [letters = '', ...rest] = call.args
  if (letters.startsWith('-')) call.shows('getopt/takes-only-letters')
  const reading: Reading = { options: [], errors: [], rest }
  const isOption = (word = ''): boolean => /^-./s.test(word) || (word === '-' && letters.includes('-'))
  while (isOption(rest[0]) && rest[0] !== '--') readCluster(rest.shift()?.slice(1) || '-', letters, reading)
  if (rest[0] === '--') rest.shift()
  else if (!letters.startsWith('-') && rest.some(isOption)) call.shows('getopt/stops-at-operand')

  const messages = letters.startsWith(':') ? [] : reading.errors.map(error => `${print(`getopt: ${error}\n`)} >&2`)
  const line = [...reading.options, '--', ...rest].join(' ')
  if (call.system === 'illumos')
    return reading.errors.length > 0 ? [...messages, 'exit 2'].join('\n') : print(`${line} \n`)
  return [...messages, print(` ${line}\n`), `exit ${reading.errors.length > 0 ? 1 : 0}`].join('\n')
}

/** The letters after one "-". */
function readCluster(cluster: string, letters: string, { options, errors, rest }: Reading): void {
  for (const [index, letter] of [...cluster].entries()) {
    const at = letter === ':' ? -1 : letters.indexOf(letter)
    if (at < 0) errors.push(`illegal option -- ${letter}`)
    else if (letters[at + 1] !== ':') options.push(`-${letter}`)
    else {
      const isOptional = letters[at + 2] === ':'
      const value = cluster.slice(index + 1) || (isOptional ? undefined : rest.shift())
      if (value !== undefined) options.push(`-${letter} ${value}`)
      else if (isOptional) options.push(`-${letter}`)
      else if (letters.startsWith(':')) decline('getopt with a missing value, after a leading colon')
      else errors.push(`option requires an argument -- ${letter}`)
      return
    }
  }
}

function inspect({ args: [first = ''], shows }: Call): void {
  if (first.startsWith('-') && !probes.includes(first)) shows('getopt/takes-only-letters')
}
