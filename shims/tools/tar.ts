// bsdtar, and Solaris's tar.
import { quoteCommand } from '../../base/shell-quote.js'
import { print, runWith } from '../wrapper/code.js'
import type { Call, Context, ToolModel } from '../wrapper/model.js'
import { readShortOptions } from '../wrapper/options.js'

const dropped = [
  'disable-copyfile',
  'mac-metadata',
  'no-mac-metadata',
  'fflags',
  'no-fflags',
  'nodump',
  'options',
  'safe-writes',
  'no-safe-writes',
  'read-sparse',
  'no-read-sparse',
  'uname',
  'gname',
  'q',
  'H',
  'E',
  'e',
  'F',
  'D',
  '@',
]

export const tar: ToolModel = {
  respell: {
    ...Object.fromEntries(dropped.map(name => [name, []])),
    's': ['--transform=s%'],
    'L': ['-h'],
    'n': ['--no-recursion'],
    'y': ['-j'],
    'I': ['-T', '%'],
    'uid': ['--owner=%'],
    'gid': ['--group=%'],
    'no-xattr': ['--no-xattrs'],
  },
  shell: ['tar'],
  prepare: expandBundle,
  translate,
}

/** In "tar cf out.tar", the letters come first and their values after them. */
function expandBundle([bundle, ...rest]: string[], { grammar }: Context): string[] {
  if (bundle === undefined) return []
  if (bundle.startsWith('-') || !grammar) return [bundle, ...rest]
  const letters = readShortOptions(grammar)
  return [
    ...[...bundle].flatMap(letter => [`-${letter}`, ...(letters.get(letter) === 'value' ? rest.splice(0, 1) : [])]),
    ...rest,
  ]
}

function translate(call: Call): string {
  if (call.has('version')) return print('bsdtar 3.7.4 - libarchive 3.7.4\n')
  const options = call.gnuOptions().map(word => word.replace(/^--format=gnutar$/, '--format=gnu'))
  // bsdtar matches members by pattern without being asked, and takes -C among the files that it stores.
  const matching = call.has('x', 't') && call.operands.length > 0 ? ['--wildcards'] : []
  return call.operands.includes('-C')
    ? `_run ${quoteCommand([...options, ...matching, ...call.operands])}`
    : runWith([...options, ...matching], call.operands)
}
