import { quote } from '../../base/shell-quote.js'
import { freebsdSource, shellCmds } from '../systems/sources.js'
import type { Identity } from '../systems/system.js'
import { gnu, runAsGiven } from '../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { findFreebsdNumber } from './shared/releases.js'

export const uname: ToolModel = {
  grammars: {
    macos: { short: 'amnoprsv', since: { o: '13' }, source: shellCmds('uname') },
    freebsd: { short: 'abiKmnoprsUv', source: freebsdSource('uname') },
    openbsd: { short: 'amnprsv', source: "OpenBSD's uname.c, 1.11 of 2009" },
    netbsd: { short: 'amnprsv', source: "NetBSD's usage line, in reports of 2023 and December 2024" },
    illumos: { short: 'S:Xaimnoprsv', source: "illumos's uname.c of 2010, and -o from the output of 2019" },
    solaris: { short: 'S:Xaimnprsv', source: 'OpenSolaris cmd/uname/uname.c' },
    posix: { short: 'amnrsv', source: 'POSIX uname' },
  },
  effects: { translated: 'a i K m n o p r s U v' },
  translate,
}

/** In the order of the output. */
const parts = [...'snrvmpioKU']

/** On macOS these variables replace a part. There from 13, and on FreeBSD, UNAME_s and its kin do too. */
const appleVariables: Readonly<Partial<Record<string, string>>> = {
  s: 'UNAME_SYSNAME',
  n: 'UNAME_NODENAME',
  r: 'UNAME_RELEASE',
  v: 'UNAME_VERSION',
  m: 'UNAME_MACHINE',
}

function translate(call: Call): string {
  const { identity } = call
  if (!identity) return runAsGiven(call)
  if (call.operands.length > 0) throw new Refusal('usage: uname [-amnprsv]')
  const all = identity.system === 'SunOS' ? 'snrvmpi' : 'snrvm'
  const given = call.options.map(({ name }) => name).join('') || 's'
  const wanted = given.replaceAll('a', all).replaceAll('o', call.system === 'illumos' ? 'o' : 's')
  const words = parts.filter(part => wanted.includes(part)).map(part => spellPart(part, identity, call))
  return `printf '%s\\n' ${words.join("' '")}`
}

function spellPart(part: string, { system, release, version, machine, processor }: Identity, call: Call): string {
  const texts: Record<string, string | undefined> = {
    s: system,
    r: release,
    v: version,
    m: machine,
    p: processor,
    // FreeBSD names its kernel's configuration.
    i: call.system === 'freebsd' ? 'GENERIC' : machine,
    o: 'illumos',
    K: findFreebsdNumber(call.release),
    U: findFreebsdNumber(call.release),
  }
  const text = readReplacement(part, call) ?? texts[part]
  return text === undefined ? `"$(${gnu(call, 'uname', part === 'n' ? '-n' : '-m')})"` : quote(text)
}

function readReplacement(part: string, { system, release, caller }: Call): string | undefined {
  const longName = system === 'macos' ? appleVariables[part] : undefined
  const readsShortNames = system === 'freebsd' || (system === 'macos' && parseInt(release) >= 13)
  return (longName && caller.variable(longName)) ?? (readsShortNames ? caller.variable(`UNAME_${part}`) : undefined)
}
