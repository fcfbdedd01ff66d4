import { toBytes } from '../../base/bytes.js'
import { quote } from '../../base/shell-quote.js'
import { bsdSource, freebsdSource, shellCmds } from '../systems/sources.js'
import { bsd } from '../where.js'
import { gnu, print, runAsGiven, runTool } from '../wrapper/code.js'
import { refuseIf, type Call, type ToolModel } from '../wrapper/model.js'

const source = bsdSource('mktemp/mktemp.c')

const bsdLong = 'directory/d tmpdir[=]/p quiet/q dry-run/u'

export const mktemp: ToolModel = {
  grammars: {
    macos: {
      short: 'dp:qt:u',
      long: bsdLong,
      permutes: true,
      since: { '--': '14', 'p': '14' },
      source: shellCmds('mktemp'),
    },
    freebsd: { short: 'dp:qt:u', long: bsdLong, permutes: true, source: freebsdSource('mktemp') },
    solaris: { short: 'dp:qtu', source: 'OpenSolaris cmd/mktemp/mktemp.c' },
  },
  quirks: [
    {
      id: 'mktemp/only-trailing-Xs',
      on: bsd,
      isCertain: true,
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
      isCertain: true,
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
  translate,
}

const alphabet = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789'

function translate(call: Call): string {
  if (!(call.system in bsd)) return runAsGiven(call)
  const templates = listTemplates(call)
  const [only = '', ...others] = templates
  const flags = [...'dqu'].filter(letter => call.has(letter)).map(letter => `-${letter}`)
  // GNU's mktemp wants one template, and at least three Xs.
  if (only.endsWith('XXX') && others.length === 0) return runTool(call, [...flags, '--', only])
  const steps = templates.map(template => make(fill(template, call), call))
  return ['_shport_status=0', ...steps, 'exit "$_shport_status"'].join('\n')
}

function listTemplates(call: Call): string[] {
  const prefix = call.value('t') ?? (call.operands.length === 0 ? 'tmp' : undefined)
  if (call.has('t')) call.shows('mktemp/t-takes-a-prefix')
  else if (prefix) refuseIf(call, 'mktemp/needs-a-template', 'usage: mktemp [-d] [-q] [-t prefix] [-u] template ...')

  const given = call.has('p') ? call.value('p') || call.caller.variable('TMPDIR') : undefined
  if (prefix === undefined) return call.operands.map(template => (given ? `${given}/${template}` : template))
  return [`${given || chooseFolder(call)}/${prefix}.XXXXXXXXXX`, ...call.operands]
}

function chooseFolder(call: Call): string {
  const asked = (call.caller.variable('TMPDIR') || '/tmp').replace(/\/$/, '')
  const usersOwn = toBytes(call.temporaryFolder)
  return asked !== usersOwn && call.shows('mktemp/ignores-TMPDIR') ? usersOwn : asked
}

function make(name: string, call: Call): string {
  const create = call.has('d')
    ? gnu(call, 'mkdir', '-m', '700', '--', name)
    : `(umask 077 && set -C && ! test -e ${quote(name)} && : >${quote(name)})`
  return `if ${create} 2>/dev/null
then
${print(`${name}\n`)}
${call.has('u') ? gnu(call, call.has('d') ? 'rmdir' : 'rm', '--', name) : ''}
else
_shport_status=1
${call.has('q') ? '' : `${print(`mktemp: failed on ${name}\n`)} >&2`}
fi`
}

function fill(template: string, call: Call): string {
  const hasSuffix = /XXX[^/X][^/]*$/.test(template) && !template.endsWith('X')
  if (hasSuffix) call.shows('mktemp/only-trailing-Xs')
  const pickCharacter = (): string => alphabet.charAt(call.caller.random() * alphabet.length)
  return template.replace(/X+$/, run => Array.from(run, pickCharacter).join(''))
}
