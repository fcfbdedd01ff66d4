import { quote } from '../../base/shell-quote.js'
import { netbsdSource, openbsdSource } from '../systems/sources.js'
import { isKnown } from '../unknown.js'
import { bsd, everyBsd } from '../where.js'
import { execGnu, print } from '../wrapper/code.js'
import { decline, Refusal, refuseIf, type Call, type ToolModel } from '../wrapper/model.js'
import { exitSaying, noProgram } from './shared/commands.js'
import { findLimit } from './shared/limits.js'
import { findUsersFolder } from './shared/users-folder.js'

const appleSource = 'Apple system_cmds-1026, getconf'
const freebsdSource = "FreeBSD's usr.bin/getconf"

export const getconf: ToolModel = {
  grammars: {
    macos: { short: 'av:', usageStatus: 64, source: appleSource },
    freebsd: { short: 'av:', usageStatus: 64, source: freebsdSource },
    openbsd: { short: 'lLv:', source: openbsdSource('getconf', '2018') },
    netbsd: { short: 'a', source: netbsdSource('getconf') },
    illumos: { short: 'av:', source: 'OpenSolaris cmd/getconf/getconf.c' },
  },
  effects: {},
  quirks: [
    {
      id: 'getconf/unknown-name',
      on: { ...everyBsd, illumos: '*' },
      source: `${appleSource}; ${freebsdSource}; OpenBSD's of 2018 and NetBSD 10.1's; OpenSolaris cmd/getconf`,
      explanation: "{system}'s getconf lacks this name, as it lacks GNU_LIBC_VERSION and the others of GNU's library.",
      portable: 'Keep to the names that POSIX gives, and _NPROCESSORS_ONLN.',
    },
  ],
  translate,
}

export const pagesize: ToolModel = {
  readsOwnArguments: ['macos', 'freebsd', 'openbsd', 'netbsd', 'illumos'],
  program: noProgram,
  translate: call => print(`${findLimit('PAGESIZE', call)}\n`),
}

/** The host has the same values, as they are those of C's types, or of the user's own limits. */
const hostNames =
  /^(?:(?:[SU]?CHAR|U?INT|U?SHRT|ULONG|SSIZE|OPEN|CHILD)_MAX|(?:S?CHAR|INT|SHRT)_MIN|(?:CHAR|LONG|WORD)_BIT|NZERO)$/

const longLimits: Readonly<Partial<Record<string, string>>> = {
  LONG_MAX: '9223372036854775807',
  LONG_MIN: '-9223372036854775808',
  LLONG_MAX: '9223372036854775807',
  LLONG_MIN: '-9223372036854775808',
  ULLONG_MAX: '18446744073709551615',
}

const pathNames = /^(?:NAME_MAX|PATH_MAX|PIPE_BUF|LINK_MAX|SYMLINK_MAX|MAX_CANON|MAX_INPUT|FILESIZEBITS)$/

/** The forms of the other names that the systems have, whose values are not known here. */
const otherNames = /^(?:POSIX|XOPEN|PTHREAD|TRUSTEDBSD|ACL)|_(?:MAX|PRESENT|HOLE_SIZE)$|^[MN]L_/

function translate(call: Call): string {
  const [given, path] = call.operands
  if (given === undefined)
    throw new Refusal('usage: getconf [-v prog_env] variable [pathname]', call.grammar?.usageStatus)
  if (!isKnown(given)) return ':'
  // Both systems take a name with or without its leading underscore.
  const name = given.replace(/^_(?!POSIX|XOPEN)/, '')
  if (!(call.system in bsd)) return translateWithHost(name, call)
  const code = path === undefined ? printSystemValue(name, call) : printPathValue(name, path, call)
  if (code !== undefined) return code
  const isMisplaced = pathNames.test(name) || hostNames.test(name) || findLimit(name, call) !== undefined
  const mayExist = otherNames.test(name.replace(/^_/, '')) || (call.system === 'freebsd' && /^(?:PHYS|NSIG)/.test(name))
  if (mayExist && !isMisplaced) decline(`getconf ${given}`)
  call.shows('getconf/unknown-name')
  throw new Refusal(`no such ${path === undefined ? '' : 'path '}configuration parameter \`${given}'`, 64)
}

/** Little is known of these systems' values, so the host gives the rest. */
function translateWithHost(name: string, call: Call): string {
  if (/^(?:GNU_|LEVEL\d_)/.test(name)) refuseIf(call, 'getconf/unknown-name', `${name}: unknown variable`)
  if (/^NPROCESSORS_/.test(name)) return execGnu(call, 'getconf', `_${name}`)
  const value = findLimit(name, call)
  return value === undefined ? execGnu(call, 'getconf', ...call.operands) : print(`${value}\n`)
}

function printSystemValue(name: string, call: Call): string | undefined {
  if (pathNames.test(name)) return undefined
  if (/^NPROCESSORS_(?:ONLN|CONF)$/.test(name)) return execGnu(call, 'getconf', `_${name}`)
  if (hostNames.test(name)) return execGnu(call, 'getconf', name)
  const value = findLimit(name, call) ?? longLimits[name] ?? findUserFolder(name, call)
  return value === undefined ? undefined : print(`${value}\n`)
}

function printPathValue(name: string, path: string, call: Call): string | undefined {
  if (!pathNames.test(name)) return undefined
  const value = findLimit(name, call) ?? decline(`getconf ${name}`)
  return `test -e ${quote(path)} || ${exitSaying(call, `pathconf: ${name}: No such file or directory`, 71)}
${print(`${value}\n`)}`
}

function findUserFolder(name: string, call: Call): string | undefined {
  const { system } = call
  if (system !== 'macos' || !/^DARWIN_USER_(?:TEMP_|CACHE_)?DIR$/.test(name)) return undefined
  return name === 'DARWIN_USER_TEMP_DIR' ? findUsersFolder(call).replace(/\/*$/, '/') : decline(`getconf ${name}`)
}
