// The make of the BSDs. The host's own bmake does the work.
import { quote, quoteCommand } from '../../../base/shell-quote.js'
import { execAs } from '../../wrapper/code.js'
import { decline, type Call } from '../../wrapper/model.js'
import { locateShippedFile } from '../../wrapper/shipped-file.js'
import { findMakefiles, isThere } from './makefiles.js'

const gnuFunctions =
  'abspath|addprefix|addsuffix|basename|call|dir|error|eval|filter|filter-out|findstring|firstword|foreach|if|info|' +
  'lastword|notdir|patsubst|realpath|shell|sort|strip|subst|warning|wildcard|word|words'
const gnuSyntax = new RegExp(
  [
    String.raw`^ *(?:ifn?eq|ifn?def|define|override|unexport|vpath)\b`,
    String.raw`^export +\w+ *$`,
    String.raw`^[^\t#=:\n]*%[^=:\n]*:`,
    String.raw`(?<!\$)\$(?:[({](?:${gnuFunctions}) |\^|[({](?:CURDIR|MAKECMDGOALS|MAKEFILE_LIST)[)}])`,
  ].join('|'),
  'm',
)

export function translateBsdMake(call: Call): string {
  if (!call.programs.bmake) decline("BSD's make, without bmake (install bmake)")
  const makefiles = findMakefiles(call, [...(call.system === 'netbsd' ? [] : ['BSDmakefile']), 'makefile', 'Makefile'])
  const isForGnu =
    makefiles.length === 0 ? isThere('GNUmakefile', call) : makefiles.some(({ text }) => gnuSyntax.test(text))
  if (isForGnu) call.shows('make/is-bmake')
  if (makefiles.some(({ text }) => /^\t[^-].*;/m.test(text))) call.shows('make/recipes-stop-at-errors')
  const usual = call.has('f') ? [] : makefiles.map(({ name }) => name)
  const preludes = [call.system, ...(call.mayShow('make/recipes-stop-at-errors') ? ['stop-at-errors'] : [])]
  const files = [...preludes.map(name => locateShippedFile(`tools/make/${name}.mk`)), ...usual].flatMap(name => [
    '-f',
    name,
  ])
  return `${dropGnuFlags(call)}${execAs(call, 'bmake')} ${quoteCommand(files)} "$@"`
}

/** The host's GNU Make may have started shport. Only it exports MFLAGS, and bmake can read only its variables. */
function dropGnuFlags({ caller }: Call): string {
  if (caller.variable('MFLAGS') === undefined) return ''
  const variables = /(?:^| )-- (.*)/s.exec(caller.variable('MAKEFLAGS') ?? '')?.[1] ?? ''
  return `unset MFLAGS; export MAKEFLAGS=${quote(variables)}\n`
}
