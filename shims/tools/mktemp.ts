import { randomInt } from 'node:crypto'
import { tmpdir } from 'node:os'
import { toBytes } from '../../base/bytes.js'
import { quote } from '../../base/shell-quote.js'
import { gnu, print, refuseIf, runAsGiven } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { bsd, bsdSource } from './where.js'

const source = bsdSource('mktemp/mktemp.c')

export const mktemp: ToolModel = {
  quirks: [
    {
      id: 'mktemp/only-trailing-Xs',
      on: bsd,
      source,
      explanation: "{system}'s mktemp replaces Xs only at the very end of the name.",
      portable: 'Make a folder with -d, and name the file inside it.',
    },
    {
      id: 'mktemp/t-takes-a-prefix',
      on: bsd,
      source,
      explanation: "{system}'s mktemp -t takes a prefix, keeps its Xs and adds a random end.",
      portable: 'Give the whole template, as in "${TMPDIR:-/tmp}/name.XXXXXX".',
    },
    {
      id: 'mktemp/needs-a-template',
      on: { macos: '<10.11' },
      source: 'Apple shell_cmds-179, mktemp/mktemp.c',
      explanation: "{system}'s mktemp needs a template or -t.",
      portable: 'Give the whole template, as in "${TMPDIR:-/tmp}/name.XXXXXX".',
    },
    {
      id: 'mktemp/ignores-TMPDIR',
      on: { macos: '>=14' },
      source: 'Apple shell_cmds-329, mktemp/mktemp.c',
      explanation: "With no template, {system}'s mktemp uses the user's own temporary folder ahead of TMPDIR.",
      portable: 'Give the whole template, as in "${TMPDIR:-/tmp}/name.XXXXXX".',
    },
  ],
  hardOptions: 'pt',
  shell: ['mktemp'],
  variables: () => ({ _user_folder: tmpdir() }),
  translate,
}

const alphabet = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789'

function translate(call: Call): string {
  if (!(call.system in bsd)) return runAsGiven(call)
  const prefix = call.value('t') ?? (call.operands.length === 0 ? 'tmp' : undefined)
  if (call.has('t')) call.shows('mktemp/t-takes-a-prefix')
  else if (prefix) refuseIf(call, 'mktemp/needs-a-template', 'usage: mktemp [-d] [-q] [-t prefix] [-u] template ...')

  const fromEnvironment = process.env.TMPDIR && toBytes(process.env.TMPDIR)
  const given = call.has('p') ? call.value('p') || fromEnvironment : undefined
  const names = call.operands.map(template => quote(fill(given && !prefix ? `${given}/${template}` : template, call)))
  if (prefix !== undefined) {
    const folder = given
      ? quote(given)
      : call.shows('mktemp/ignores-TMPDIR')
        ? '"$_user_folder"'
        : quote((fromEnvironment || '/tmp').replace(/\/$/, ''))
    names.unshift(folder + quote(fill(`/${prefix}.XXXXXXXXXX`, call)))
  }
  const [make, remove] = call.has('d')
    ? [`${gnu(call, 'mkdir', '-m', '700', '--')} "$_name"`, 'rmdir']
    : ['(umask 077 && set -C && ! test -e "$_name" && : >"$_name")', 'rm']
  return `_status=0
for _name in ${names.join(' ')}
do
  if ${make} 2>/dev/null
  then printf '%s\\n' "$_name"${call.has('u') ? `; ${gnu(call, remove, '--')} "$_name"` : ''}
  else _status=1${call.has('q') ? '' : `; { ${print('mktemp: failed on ')}; printf '%s\\n' "$_name"; } >&2`}
  fi
done
exit $_status`
}

function fill(template: string, call: Call): string {
  if (/XXX[^/X][^/]*$/.test(template) && !template.endsWith('X')) call.shows('mktemp/only-trailing-Xs')
  return template.replace(/X+$/, run => Array.from(run, () => alphabet.charAt(randomInt(alphabet.length))).join(''))
}
