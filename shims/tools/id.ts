// id, and the two other names that it has on the BSDs.
import { bsdSource, freebsdSource, netbsdSource, openbsdSource, shellCmds } from '../systems/sources.js'
import { bsd, everyBsd } from '../where.js'
import { execGnu, gnu, runAsGiven } from '../wrapper/code.js'
import { decline, Refusal, refuseIf, type Call, type ToolModel } from '../wrapper/model.js'
import { exitSaying } from './shared/commands.js'

const solarisSource = 'OpenSolaris cmd/id/id.c'

export const id: ToolModel = {
  grammars: {
    macos: { short: 'AFPGagnpru', source: shellCmds('id') },
    freebsd: { short: 'AGMPacdgnprsu', source: freebsdSource('id') },
    openbsd: { short: 'GRcgnpru', source: openbsdSource('id', '2022') },
    netbsd: { short: 'Ggnpru', source: netbsdSource('id') },
    solaris: { short: 'ap', usageStatus: 2, source: solarisSource },
    posix: { short: 'Ggnru', source: 'POSIX id' },
  },
  // The BSDs take -a only for the sake of scripts from Solaris.
  effects: { alike: 'G g n r u', translated: 'F P d p s solaris:a', inert: 'a' },
  quirks: [
    {
      id: 'id/one-user',
      on: { ...bsd, solaris: '*' },
      source: `${bsdSource('id/id.c')}; ${solarisSource}`,
      explanation: "{system}'s id tells of one user only.",
      portable: 'Call it once for each user.',
    },
    {
      id: 'id/groups-need-a',
      on: { solaris: '*' },
      source: solarisSource,
      explanation: "{system}'s id lists the user's groups only with -a.",
      portable: 'Use groups.',
    },
  ],
  uses: ['getent'],
  translate,
}

const withoutOptions: ToolModel = {
  grammars: {
    macos: { short: '', source: shellCmds('id') },
    freebsd: { short: '', source: freebsdSource('id') },
    openbsd: { short: '', source: openbsdSource('id', '2022') },
    netbsd: { short: '', source: netbsdSource('id') },
  },
  effects: {},
}

export const whoami: ToolModel = {
  ...withoutOptions,
  translate(call) {
    if (call.operands.length > 0) throw new Refusal('usage: whoami')
    return runAsGiven(call)
  },
}

export const groups: ToolModel = {
  ...withoutOptions,
  quirks: [
    {
      id: 'groups/omits-the-user',
      on: everyBsd,
      source: `${bsdSource('id/id.c')}; OpenBSD's of 2022 and NetBSD 10.1's`,
      explanation: '{system}\'s groups does not start its line with "USER :".',
      portable: 'Use id -Gn USER.',
    },
  ],
  translate(call) {
    if (call.operands.length > 0) call.shows('groups/omits-the-user')
    return `${requireUser(call)}${execGnu(call, 'id', '-Gn', ...nameUser(call))}`
  },
}

/** Each of these chooses what is printed. */
const modes = ['F', 'G', 'P', 'd', 'g', 'p', 's', 'u']

/** What an option prints of the user's entry, whose fields are $1 to $7. */
const entryParts: Readonly<Partial<Record<string, string>>> = {
  F: '$5',
  d: '$6',
  s: '$7',
  P: '$1:*:$3:$4::0:0:$5:$6:$7',
}

function translate(call: Call): string {
  if (call.system === 'posix') return runAsGiven(call)
  if (call.system === 'solaris') return translateForSolaris(call)
  const [mode, ...more] = modes.filter(name => call.has(name))
  if (more.length > 0 || (mode === undefined && call.has('n', 'r'))) {
    throw new Refusal('usage: id [-G | -g | -u] [-nr] [user]')
  }
  if (call.operands.length > 1) call.shows('id/one-user')
  return requireUser(call) + printMode(call, mode)
}

function printMode(call: Call, mode = ''): string {
  const ask = (option: string): string => `"$(${gnu(call, 'id', option, ...nameUser(call))})"`
  if (mode === 'p') return `printf 'uid\\t%s\\ngroups\\t%s\\n' ${ask('-un')} ${ask('-Gn')}`
  const part = entryParts[mode]
  if (part === undefined) return execGnu(call, 'id', ...call.gnuOptions(), ...nameUser(call))
  if (!call.programs.getent) decline(`id -${mode}`)
  return `_shport_entry=$(${gnu(call, 'getent', 'passwd')} ${ask('-u')}) || exit 1
set -f
IFS=:
set -- $_shport_entry
printf '%s\\n' "${part}"`
}

function translateForSolaris(call: Call): string {
  if (call.operands.length > 1) refuseIf(call, 'id/one-user', 'Usage: id [-ap] [user]', 2)
  const omitsGroups = !call.has('a') && call.shows('id/groups-need-a')
  // The projects are those of a new system's /etc/project.
  const addProject = `case $_shport_line in
'uid=0('*) _shport_project=' projid=1(user.root)' ;;
*) _shport_project=' projid=3(default)' ;;
esac`
  return `${requireUser(call)}_shport_line=$(${gnu(call, 'id', ...nameUser(call))})
${call.has('p') ? addProject : '_shport_project='}
printf '%s\\n' "\${_shport_line${omitsGroups ? '%% groups=*' : ''}}$_shport_project"`
}

function nameUser({ operands }: Call): string[] {
  return operands.length > 0 ? ['--', ...operands.slice(0, 1)] : []
}

/** A line of code, or none. */
function requireUser(call: Call): string {
  const [user] = call.operands
  if (user === undefined) return ''
  const message = call.system === 'solaris' ? `invalid user name: "${user}"` : `${user}: no such user`
  return `${gnu(call, 'id', '-u', '--', user)} >/dev/null 2>&1 || ${exitSaying(call, message)}\n`
}
