import { quote } from '../../base/shell-quote.js'
import { bsdSource, freebsdSource, netbsdSource, openbsdSource, shellCmds } from '../systems/sources.js'
import { isKnown } from '../unknown.js'
import { bsd, sunos } from '../where.js'
import { gnu, print, runTool, runWith } from '../wrapper/code.js'
import { refuseIf, type Call, type ToolModel } from '../wrapper/model.js'
import { findFolder, withBsdErrors, wordingQuirk } from './shared/error-words.js'
import { complain, exitWith, isBsd, isMacosBefore, isPresent } from './shared/file-steps.js'
import { findUsersFolder } from './shared/users-folder.js'

const openbsd = openbsdSource('mktemp/mktemp.c', '2024')
const netbsd = netbsdSource('mktemp/mktemp.c')
const source = `${bsdSource('mktemp/mktemp.c')}; ${netbsd}`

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
    openbsd: { short: 'dp:qtu', source: openbsd },
    netbsd: { short: 'dp:qt:u', source: netbsd },
    solaris: { short: 'dp:qtu', source: 'OpenSolaris cmd/mktemp/mktemp.c' },
  },
  effects: { alike: 'd q', translated: 'p t u' },
  quirks: [
    wordingQuirk,
    {
      id: 'mktemp/only-trailing-Xs',
      on: { ...bsd, netbsd: '*' },
      isCertain: true,
      source,
      explanation: "{system}'s mktemp replaces Xs only at the very end of the name.",
      portable: 'Make a folder with -d, and name the file inside it.',
    },
    {
      id: 'mktemp/t-takes-a-prefix',
      on: { ...bsd, netbsd: '*' },
      source,
      explanation: "{system}'s mktemp -t takes a prefix, keeps its Xs and adds a random end.",
      portable: 'Give the whole template, as in "${TMPDIR:-/tmp}/name.XXXXXX".',
    },
    {
      id: 'mktemp/needs-six-Xs',
      on: { openbsd: '*' },
      isCertain: true,
      source: openbsd,
      explanation: "{system}'s mktemp needs at least six Xs in a row, even with -t.",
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
      on: { macos: '>=10.11' },
      source: 'Apple shell_cmds-187 to 329, mktemp/mktemp.c',
      explanation: "With -t or no template, {system}'s mktemp uses the user's own temporary folder ahead of TMPDIR.",
      portable: 'Give the whole template, as in "${TMPDIR:-/tmp}/name.XXXXXX".',
    },
    {
      id: 'mktemp/TMPDIR-beats-p',
      on: { openbsd: '*', ...sunos },
      source: `OpenSolaris cmd/mktemp/mktemp.c; ${openbsd}`,
      explanation: "{system}'s mktemp uses TMPDIR ahead of the folder that -p names.",
      portable: 'Give the whole template, as in "$folder/name.XXXXXX".',
    },
  ],
  translate,
}

const alphabet = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789'

const rewrites = [
  's/failed to create directory via template/mkdtemp failed on/',
  's/failed to create file via template/mkstemp failed on/',
]

function translate(call: Call): string {
  if (!call.holds('mktemp/t-takes-a-prefix')) return translateOneTemplate(call)
  const templates = listTemplates(call)
  const [only = '', ...others] = templates
  // GNU's mktemp wants one template, and at least three Xs.
  if (only.endsWith('XXX') && others.length === 0) return makeWithGnu(call, only)
  const steps = templates.map(template => make(fill(template, call), call))
  return ['_shport_failed=0', ...steps, 'exit "$_shport_failed"'].join('\n')
}

/** For OpenBSD's mktemp and those made after it, as GNU's was. GNU's -t puts TMPDIR first too. */
function translateOneTemplate(call: Call): string {
  const [template = `tmp.${'X'.repeat(countXs(call))}`, ...others] = call.operands
  if (isKnown(template) && !/X{6}[^X/]*$/.test(template) && call.shows('mktemp/needs-six-Xs')) {
    return call.has('q') ? 'exit 1' : exitWith(call, `insufficient number of Xs in template \`${template}'`)
  }
  const isOverruled = call.has('p') && call.caller.variable('TMPDIR') && call.shows('mktemp/TMPDIR-beats-p')
  const options = [...call.gnuOptions(), ...(isOverruled || call.operands.length === 0 ? ['-t'] : [])]
  return runWith(call, options, [template, ...others])
}

/** In a template of its own making. */
function countXs(call: Call): number {
  if (call.system === 'netbsd' || isMacosBefore(call, '14')) return 8
  return isBsd(call) ? 10 : 6
}

function listTemplates(call: Call): string[] {
  const usualPrefix = call.system === 'netbsd' ? 'mktemp' : 'tmp'
  const prefix = call.value('t') ?? (call.operands.length === 0 ? usualPrefix : undefined)
  if (call.has('t')) call.shows('mktemp/t-takes-a-prefix')
  else if (prefix) refuseIf(call, 'mktemp/needs-a-template', 'usage: mktemp [-d] [-q] [-t prefix] [-u] template ...')

  const given = call.has('p') ? readGivenFolder(call) : undefined
  if (prefix === undefined) return call.operands.map(template => (given ? `${given}/${template}` : template))
  const folder = given ?? chooseFolder(call)
  return [`${folder.replace(/\/$/, '')}/${prefix}.${'X'.repeat(countXs(call))}`, ...call.operands]
}

function readGivenFolder(call: Call): string | undefined {
  const lastResort = call.system === 'macos' ? findUsersFolder(call) : undefined
  return call.value('p') || call.caller.variable('TMPDIR') || lastResort
}

function chooseFolder(call: Call): string {
  const asked = call.caller.variable('TMPDIR') || '/tmp'
  const usersOwn = findUsersFolder(call)
  const isOther = asked.replace(/\/$/, '') !== usersOwn.replace(/\/$/, '')
  return isOther && call.shows('mktemp/ignores-TMPDIR') ? usersOwn : asked
}

/** The real -u makes the file and removes it, so it fails where that can't be done. */
function makeWithGnu(call: Call, template: string): string {
  const flags = [...'dq'].filter(letter => call.has(letter)).map(letter => `-${letter}`)
  const canMake = `test -w ${quote(`${findFolder(template)}/`)}`
  const onlyName = call.has('u') ? `${canMake} && ${runTool(call, [...flags, '-u', '--', template])}\n` : ''
  return withBsdErrors(call, onlyName + runTool(call, [...flags, '--', template]), { unless: [canMake], rewrites })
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
${call.has('q') ? '_shport_failed=1' : explainFailure(name, call)}
fi`
}

function explainFailure(name: string, call: Call): string {
  const folder = quote(findFolder(name) || '/')
  return `if ${isPresent(quote(name))}; then _shport_line='File exists'
elif test -d ${folder}; then _shport_line='Permission denied'
elif test -e ${folder}; then _shport_line='Not a directory'
else _shport_line='No such file or directory'
fi
${complain(call, `${call.has('d') ? 'mkdtemp' : 'mkstemp'} failed on %s: %s`, quote(name), '"$_shport_line"')}`
}

function fill(template: string, call: Call): string {
  const hasSuffix = /XXX[^/X][^/]*$/.test(template) && !template.endsWith('X')
  if (hasSuffix) call.shows('mktemp/only-trailing-Xs')
  const pickCharacter = (): string => alphabet.charAt(call.caller.random() * alphabet.length)
  return template.replace(/X+$/, run => Array.from(run, pickCharacter).join(''))
}
