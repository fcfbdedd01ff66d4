// unzip, zipinfo and zcat.
import { quoteCommand } from '../../base/shell-quote.js'
import { refuseIf } from '../wrapper/code.js'
import type { ToolModel } from '../wrapper/model.js'

const source = 'reports on the Git mailing list'

export const zipinfo: ToolModel = {
  quirks: [
    {
      id: 'zipinfo/one-line-header',
      on: { macos: '<10.11' },
      source,
      explanation: "{system}'s zipinfo has a one-line header, whose count stops at 65535.",
      portable: 'Guard the case with ZIPINFO.',
    },
  ],
  readsOwnArguments: ['macos'],
  shell: ['zipinfo'],
}

export const zcat: ToolModel = {
  quirks: [
    {
      id: 'zcat/wants-dot-Z',
      on: { macos: '*' },
      source: 'Apple file_cmds-457, gzip/gzip.c',
      explanation: "{system}'s zcat adds .Z to a name that lacks it, so it can't find a .gz file.",
      portable: 'Use gzip -dc, or redirect its standard input.',
    },
  ],
  program: 'gzip',
  readsOwnArguments: ['macos'],
  shell: ['zcat'],
}

export const unzip: ToolModel = {
  quirks: [
    {
      id: 'unzip/Z-only-lists-names',
      on: { freebsd: '*' },
      source,
      explanation: "{system}'s unzip -Z works only with -1, and prints nothing for an empty archive.",
      portable: 'Use unzip -l, or guard the case with ZIPINFO.',
    },
  ],
  hardOptions: 'Z',
  translate(call) {
    if (!call.has('Z')) return `_run ${quoteCommand(call.args)}`
    if (call.value('Z')?.replace('-', '') !== '1')
      refuseIf(call, 'unzip/Z-only-lists-names', 'Zipinfo mode needs -1 specified')
    return `_names=$("$_real" ${quoteCommand(['-Z1', ...call.operands])}); _status=$?
test "$_names" != 'Empty zipfile.' || { _note unzip/Z-only-lists-names "$@"; exit 0; }
printf '%s\\n' "$_names"; exit $_status`
  },
}
