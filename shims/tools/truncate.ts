import { quote } from '../../base/shell-quote.js'
import { bsdSource, freebsdSource } from '../systems/sources.js'
import { isKnown } from '../unknown.js'
import { bsd } from '../where.js'
import { execGnu, runWith } from '../wrapper/code.js'
import { decline, Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { note } from '../wrapper/record.js'
import { canWrite, findFolder, withBsdErrors, wordingQuirk } from './shared/error-words.js'
import { exitUsage, keepFiles } from './shared/file-steps.js'

const source = bsdSource('truncate/truncate.c')

export const truncate: ToolModel = {
  grammars: {
    macos: { short: 'cr:s:', source: 'Apple file_cmds-400 to 457, truncate' },
    freebsd: { short: 'cdl:o:r:s:', source: freebsdSource('truncate') },
  },
  effects: { alike: 'c r', translated: 's' },
  quirks: [
    wordingQuirk,
    {
      id: 'truncate/size-or-reference',
      on: bsd,
      isCertain: true,
      source,
      explanation: "{system}'s truncate takes -s or -r, but not both.",
      portable: 'Call it twice.',
    },
    {
      id: 'truncate/no-bounds',
      on: bsd,
      isCertain: true,
      source,
      explanation: "{system}'s truncate takes no < or > before a size.",
      portable: 'Compare with wc -c first.',
    },
    {
      id: 'truncate/KB-is-1024',
      on: bsd,
      isCertain: true,
      source: `${source}; expand_number(3)`,
      explanation: "{system}'s truncate reads KB as K, and so as 1024 bytes. So it is with MB and GB.",
      portable: 'Write K, or the number of bytes.',
    },
    {
      id: 'truncate/ignores-missing-folder',
      on: bsd,
      source,
      explanation: "{system}'s truncate succeeds, and makes nothing, if the file's folder is not there.",
      portable: 'Test for the folder first.',
    },
  ],
  translate,
}

function translate(call: Call): string {
  const size = call.value('s')
  const options = [...call.gnuOptions('s'), ...(size === undefined ? [] : ['-s', spellSize(call, size)])]
  if (call.has('r') && call.has('s')) call.shows('truncate/size-or-reference')
  if (call.operands.length === 0 || call.has('r') === call.has('s')) {
    return exitUsage(call, '[-c] [-s [+|-|%|/]size[K|M|G|T] | -r rfile] file ...')
  }
  const reference = call.value('r')
  const unless = [...canWrite(call.operands), ...(reference === undefined ? [] : [`test -e ${quote(reference)}`])]
  return withBsdErrors(call, skipLostFiles(call, options) + runWith(call, options, call.operands), { unless })
}

function spellSize(call: Call, size: string): string {
  const [, sign = '', digits = '', unit = '', end] = /^([-+%/]?)(\d+)(?:([kmgtpe])(i?b)?|b)?$/i.exec(size) ?? []
  // The real one rounds down a step too far, and may read a leading 0 as octal or hexadecimal.
  if (sign === '/' || /^[-+%]?0[\dx]/i.test(size)) decline(`truncate -s ${size}`)
  if (/^[<>]/.test(size)) call.shows('truncate/no-bounds')
  if (!digits && isKnown(size)) throw new Refusal(`invalid size argument \`${size}'`)
  if (end?.length === 1) call.shows('truncate/KB-is-1024')
  return sign + digits + unit.toUpperCase()
}

function skipLostFiles(call: Call, options: readonly string[]): string {
  const id = 'truncate/ignores-missing-folder'
  const folders = new Set(call.operands.map(findFolder).filter(folder => folder !== '.' && folder !== ''))
  if (folders.size === 0 || call.has('c') || !call.mayShow(id)) return ''
  const hasFolder = 'case $_shport_file in ?*/*) test -e "${_shport_file%/*}" ;; esac'
  return `if ${[...folders].map(folder => `test ! -e ${quote(folder)}`).join(' || ')}
then ${note(id, call)}
${keepFiles(call.operands, hasFolder)}
test $# != 0 || exit 0
${execGnu(call, 'truncate', ...options, '--')} "$@"
fi
`
}
