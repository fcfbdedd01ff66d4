import { bsdSource, freebsdSource, netbsdSource, openbsdSource, textCmds } from '../systems/sources.js'
import { bsd } from '../where.js'
import { runThroughSed, runWith } from '../wrapper/code.js'
import { refuseIf, type Call, type ToolModel } from '../wrapper/model.js'
import { wordingQuirk } from './shared/error-words.js'
import { withPlainNames } from './shared/plain-names.js'
import { regexQuirks } from './shared/regex/quirks.js'
import { translateRegex } from './shared/regex/translate.js'

const short = 'b:d:f:h:i:l:n:ps:v:w:'

export const nl: ToolModel = {
  grammars: {
    macos: { short, source: textCmds('nl') },
    freebsd: { short, source: freebsdSource('nl') },
    openbsd: { short, source: openbsdSource('nl', '2022') },
    netbsd: { short, source: netbsdSource('nl') },
    solaris: { short, permutes: true, source: 'OpenSolaris cmd/nl/nl.c' },
    posix: { short, source: 'POSIX nl' },
  },
  effects: { alike: 'd i l n p v', translated: 'b f h s w' },
  quirks: [
    {
      id: 'nl/takes-one-file',
      on: { ...bsd, posix: '*' },
      isCertain: true,
      source: `${bsdSource('nl/nl.c')}; POSIX.1-2017, nl`,
      explanation: "{system}'s nl takes only one file.",
      portable: 'Pipe cat into it.',
    },
    {
      id: 'nl/separates-every-line',
      on: bsd,
      // bats itself calls nl for every file.
      sign: /\d\t/,
      source: bsdSource('nl/nl.c'),
      explanation: "{system}'s nl puts the separator in a line with no number too, where GNU's puts blanks.",
      portable: 'Number every line with -ba, or use awk.',
    },
    ...regexQuirks,
    wordingQuirk,
  ],
  translate,
}

function translate(call: Call): string {
  if (call.operands.length > 1) refuseIf(call, 'nl/takes-one-file', 'usage: nl [-p] [-b type] [-s sep] ... [file]')
  const styles = call.options
    .filter(({ name }) => 'bfh'.includes(name))
    .flatMap(({ name, value = '' }) => [`-${name}`, spellStyle(value, call)])
  const options = [...call.gnuOptions('b', 'f', 'h'), ...styles]
  const width = Number(call.value('w') ?? 6)
  if (!(call.system in bsd) || !(width > 0)) return runWith(call, options, call.operands)
  if (call.value('b') !== 'a') call.shows('nl/separates-every-line')
  return withPlainNames(call, runThroughSed(call, spellScript(call, width), [...options, '--', ...call.operands]))
}

function spellStyle(style: string, call: Call): string {
  return style.startsWith('p') ? `p${translateRegex(style.slice(1), { extended: false, errorStatus: 1 }, call)}` : style
}

function spellScript(call: Call, width: number): string {
  const separator = call.value('s') ?? '\t'
  // FreeBSD's keeps only the last digits of a number that is too wide.
  const cutsNumbers = call.system === 'freebsd' && /^\D/.test(separator)
  return [
    // GNU's prints an empty line for each line that starts a section.
    '/^$/d',
    `s/^( {${width}}) {${separator.length}}/\\1${separator.replace(/[\\/&\n]/g, '\\$&')}/`,
    ...(cutsNumbers ? [`s/^[0-9]+([0-9]{${width}})/\\1/`] : []),
  ].join('\n')
}
