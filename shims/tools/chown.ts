// chown, and chgrp, which is the same program on the BSDs.
import { quote, quoteCommand } from '../../base/shell-quote.js'
import type { Quirk } from '../quirk.js'
import { bsdSource, fileCmds, freebsdSource, netbsdSource, openbsdSource } from '../systems/sources.js'
import { bsd, everyBsd } from '../where.js'
import { gnu, runAsGiven } from '../wrapper/code.js'
import { decline, Refusal, refuseIf, type Call, type ToolModel } from '../wrapper/model.js'
import { note } from '../wrapper/record.js'
import { forgiveIfForced, noteLateEnd, quoteStarts, readWalk, warnOfIdleOptions } from './shared/attributes.js'
import { escapeReplacement, withBsdErrors, wordingQuirk } from './shared/error-words.js'
import { exitUsage, exitWith, isBsd } from './shared/file-steps.js'
import { filterTersely, isTerse, runTersely, terseQuirk } from './shared/verbose.js'

const source = bsdSource('chown/chown.c')

export const rootGroupQuirk: Quirk = {
  id: 'group/no-root',
  on: everyBsd,
  isCertain: true,
  source: 'Apple files-972, DefaultLocalDB; the etc/group of FreeBSD, OpenBSD and NetBSD',
  explanation: '{system} has no group root: group 0 is wheel.',
  portable: 'Give the number 0.',
}

const ownerQuirks: readonly Quirk[] = [
  {
    id: 'chown/no-dot-before-group',
    on: bsd,
    source,
    explanation: "{system}'s chown reads user.group as one user's name.",
    portable: 'Write user:group.',
  },
  {
    id: 'chown/colon-alone-keeps-group',
    on: bsd,
    source,
    explanation: "With nothing after the colon, {system}'s chown leaves the group as it is.",
    portable: 'Name the group, as id -g gives it.',
  },
]

export const chown = describe('chown', ownerQuirks)
export const chgrp = describe('chgrp', [])

const terseScript = String.raw`s/^ (changed )?(ownership|group) of (.*) (from|retained as) .*/ \3/
/^ (failed to|neither symbolic)/d`

function describe(tool: string, quirks: readonly Quirk[]): ToolModel {
  return {
    grammars: {
      macos: { short: 'HLPRfhnvx', since: { n: '10.15', x: '12.3' }, source: fileCmds('chown') },
      freebsd: { short: 'HLPRfhvx', source: freebsdSource('chown') },
      openbsd: { short: 'HLPRfh', source: openbsdSource('chmod/chmod.c', '2018') },
      netbsd: { short: 'HLPRfhv', long: 'reference=', permutes: true, source: netbsdSource('chown/chown.c') },
      solaris: { short: 'HLPRfh', usageStatus: 2, source: `OpenSolaris cmd/${tool}/${tool}.c` },
      posix: { short: 'HLPRh', source: `POSIX ${tool}` },
    },
    effects: { alike: 'H L P R h reference', translated: 'f n v x' },
    quirks: [terseQuirk, wordingQuirk, rootGroupQuirk, ...quirks],
    translate,
  }
}

function translate(call: Call): string {
  if (call.has('reference')) return runAsGiven(call)
  const [given = '', ...files] = call.operands
  if (files.length === 0)
    return exitUsage(call, `[-h] [-R] ${call.tool === 'chown' ? 'owner[:group]' : 'group'} file ...`)
  noteLateEnd(call)
  if (!isBsd(call)) return runAsGiven(call)
  const walk = readWalk(call)
  if (call.has('h') && (walk === 'H' || walk === 'L')) {
    throw new Refusal(`the -R${walk} and -h options may not be specified together`)
  }
  if (call.options.filter(({ name }) => name === 'v').length > 1) decline(`${call.tool} -vv`)

  const [owner = '', group = ''] = call.tool === 'chown' ? given.split(/:(.*)/s) : ['', given]
  const who = spellOwnership(call, owner, group)
  const code = forgiveIfForced(call, files, change(call, who, files))
  const rewrites = [
    `s/invalid user.*/${escapeReplacement(owner)}: illegal user name/`,
    `s/invalid group.*/${escapeReplacement(group)}: illegal group name/`,
    // An ordinary user's namespace has no other ids.
    's/changing \\w+ of (.*): Invalid argument/\\1: Operation not permitted/',
  ]
  // No builtin test can tell whether a name is known, or the change allowed.
  return warnOfIdleOptions(call) + refuseDot(call, given) + withBsdErrors(call, code, { unless: ['false'], rewrites })
}

function spellOwnership(call: Call, owner: string, group: string): string {
  for (const [kind, name] of Object.entries({ user: owner, group })) {
    if (call.has('n') && /\D/.test(name)) throw new Refusal(`${name}: illegal ${kind} name`)
  }
  if (group === 'root') refuseIf(call, rootGroupQuirk.id, 'root: illegal group name')
  if (call.tool === 'chgrp') return spellGroup(group)
  if (owner && call.operands[0] === `${owner}:`) call.shows('chown/colon-alone-keeps-group')
  return group ? `${owner}:${spellGroup(group)}` : owner
}

/** Without a namespace, the groups are the host's. */
export function spellGroup(group: string): string {
  return group === 'wheel' ? '0' : group
}

function refuseDot(call: Call, given: string): string {
  const id = 'chown/no-dot-before-group'
  if (!given.includes('.') || given.includes(':') || !call.mayShow(id)) return ''
  const refuse = exitWith(call, `${given}: illegal user name`)
  return `${gnu(call, 'id', '-u', '--', given)} >/dev/null 2>&1 || { ${note(id, call)}; ${refuse}; }\n`
}

function change(call: Call, who: string, files: readonly string[]): string {
  // Apple's -v names every file, and FreeBSD's those that changed.
  const verbose = call.has('v') ? [call.system === 'macos' ? '-v' : '-c'] : []
  const walk = readWalk(call)
  if (!walk || !call.has('x')) {
    const options = [...(walk ? ['-R', `-${walk}`] : []), ...(call.has('h') ? ['-h'] : []), ...verbose]
    return runTersely(call, options, [who, ...files], terseScript)
  }
  const options = quoteCommand([...(walk === 'L' ? [] : ['-h']), ...verbose, '--', who])
  const program = quote(call.programs[call.tool] ?? call.tool)
  const command = `${gnu(call, 'find', `-${walk}`)} ${quoteStarts(files)} -xdev -exec ${program} ${options} {} +`
  return isTerse(call) ? filterTersely(call, command, terseScript) : `${command}\nexit`
}
