// Where tar is bsdtar, the host's own does the work if it is installed.
import satisfies from 'semver/functions/satisfies.js'
import { quoteCommand } from '../../../base/shell-quote.js'
import { execAs, print } from '../../wrapper/code.js'
import type { Call, Context, ToolModel } from '../../wrapper/model.js'
import { readShortOptions, type Option } from '../../wrapper/options.js'
import { appleVersions, tarEffects, tarGrammars, tarQuirks, withBsdtar } from './facts.js'
import { hasStrayLetters, translateClassic } from './classic.js'
import { standInForBsdtar } from './stand-in.js'

export const tar: ToolModel = {
  grammars: tarGrammars,
  effects: tarEffects,
  insteadOf: {
    '--transform': 'Lay the files out under their final names, and use -C.',
    '--sort': 'Give a sorted list of names with -T and --no-recursion.',
    '--mtime': 'Set the times with touch first.',
    '--mode': 'Set the modes with chmod first.',
    '--wildcards': "Leave it out for bsdtar, which always takes members' names as patterns.",
  },
  quirks: tarQuirks,
  uses: ['bsdtar'],
  // It starts compressors, and bsdtar must be started under the name tar, for its messages.
  runsCommand: true,
  prepare: expandBundle,
  translate,
  inspect: fireQuirks,
}

/** In "tar cf out.tar", the letters come first and their values after them. */
function expandBundle([bundle, ...rest]: string[], { grammar, holds }: Context): string[] {
  if (bundle === undefined) return []
  const isBundle = holds('tar/letters-in-one-word') ? !bundle.startsWith('--') : !bundle.startsWith('-')
  if (!isBundle || !grammar) return [bundle, ...rest]
  const letters = readShortOptions(grammar)
  return [
    ...[...bundle.replace(/^-/, '')].flatMap(letter => [
      `-${letter}`,
      ...(letters.get(letter) === 'value' ? rest.splice(0, 1) : []),
    ]),
    ...rest,
  ]
}

function translate(call: Call): string {
  fireQuirks(call)
  if (!(call.system in withBsdtar)) return translateClassic(call)
  if (call.has('version')) return print(describeVersion(call))
  if (!call.programs.bsdtar) return standInForBsdtar(call)
  const options = [...call.gnuOptions('owner', 'group'), ...call.options.flatMap(respellOwner)]
  return `${execAs(call, 'bsdtar')} ${quoteCommand([...options, '--', ...call.operands])}`
}

function fireQuirks({ has, options, operands, args, system, shows }: Call): void {
  const amongFiles = has('c', 'r', 'u') ? (system in withBsdtar ? /^-C/ : /^-[CI]$/) : undefined
  const isLateOption = (word: string): boolean => /^--?[A-Za-z]/.test(word) && !amongFiles?.test(word)
  if (!args.includes('--') && operands.some(isLateOption)) shows('getopt/stops-at-operand')
  if (has('v')) shows(has('t') ? 'tar/lists-like-ls' : 'tar/names-go-to-stderr')
  if (has('x') && has('O')) shows('tar/O-is-not-stdout')
  if (hasStrayLetters(args, options)) shows('tar/letters-in-one-word')
}

function describeVersion({ system, release }: Call): string {
  const version = Object.entries(appleVersions).find(([range]) => system !== 'macos' || satisfies(release, range))?.[1]
  return `bsdtar ${version} - libarchive ${version}\n`
}

/** The host's bsdtar may be older than --owner and --group, which take NAME, ID or NAME:ID. */
function respellOwner({ name, value = '' }: Option): string[] {
  if (name !== 'owner' && name !== 'group') return []
  const [idOption, nameOption] = name === 'owner' ? ['--uid', '--uname'] : ['--gid', '--gname']
  if (/^\d+$/.test(value)) return [idOption, value]
  const [ownerName = '', id] = value.split(/:(.*)/s)
  return [nameOption, ownerName, ...(id === undefined ? [] : [idOption, id])]
}
