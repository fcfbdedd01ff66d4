// The names that sysctl knows. A value is the system's own, or the host's where it tells of the machine.
import { availableParallelism, cpus, endianness, totalmem } from 'node:os'
import { quote } from '../../../base/shell-quote.js'
import type { SystemName } from '../../quirk.js'
import { gnu } from '../../wrapper/code.js'
import { decline, type Call } from '../../wrapper/model.js'
import { findLimit } from '../shared/limits.js'
import { findFreebsdNumber, findMacosBuild, writeMacosVersion } from '../shared/releases.js'

/** Gives one word of shell code. */
type Value = (call: Call) => string
type Values = Readonly<Record<string, Value>>

const processors: Value = () => String(availableParallelism())
const memory: Value = () => String(totalmem())
const processorName: Value = () => quote(cpus()[0]?.model || decline("the processor's name"))
const known = (what: string, text: string | undefined): string => quote(text ?? decline(what))

const shared: Values = {
  'hw.ncpu': processors,
  'hw.byteorder': () => (endianness() === 'LE' ? '1234' : '4321'),
  'hw.machine': ({ identity }) => known('hw.machine', identity?.machine),
  'hw.pagesize': call => known('hw.pagesize', findLimit('PAGESIZE', call)),
  'kern.argmax': call => known('kern.argmax', findLimit('ARG_MAX', call)),
  'kern.ngroups': call => known('kern.ngroups', findLimit('NGROUPS_MAX', call)),
  'kern.hostname': call => `"$(${gnu(call, 'uname', '-n')})"`,
  'kern.osrelease': ({ identity }) => known('kern.osrelease', identity?.release),
  'kern.ostype': ({ identity }) => known('kern.ostype', identity?.system),
  'kern.version': ({ identity }) => known('kern.version', identity?.version),
  'user.cs_path': call => known('user.cs_path', findLimit('PATH', call)),
}

const inBraces: Values = {
  'kern.boottime': spellBootTime,
  'vm.loadavg': () => '"$(read -r one five fifteen rest </proc/loadavg && echo "{ $one $five $fifteen }")"',
}

const macos: Values = {
  ...inBraces,
  'hw.activecpu': processors,
  'hw.logicalcpu': processors,
  'hw.logicalcpu_max': processors,
  'hw.physicalcpu': processors,
  'hw.physicalcpu_max': processors,
  'hw.cpu64bit_capable': () => '1',
  'hw.optional.x86_64': () => '1',
  'hw.memsize': memory,
  'hw.physmem': memory,
  'kern.osproductversion': ({ release }) => writeMacosVersion(release),
  'kern.osversion': ({ release }) => known("this release's build", findMacosBuild(release)),
  'machdep.cpu.brand_string': processorName,
  'machdep.cpu.core_count': processors,
  'machdep.cpu.cores_per_package': processors,
  'machdep.cpu.logical_per_package': processors,
  'machdep.cpu.thread_count': processors,
}

const freebsd: Values = {
  ...inBraces,
  'hw.machine_arch': ({ identity }) => known('hw.machine_arch', identity?.processor),
  'hw.model': processorName,
  'hw.physmem': memory,
  'hw.realmem': memory,
  'kern.ident': () => 'GENERIC',
  'kern.osreldate': ({ release }) => findFreebsdNumber(release),
  'kern.smp.cores': processors,
  'kern.smp.cpus': processors,
  'security.jail.jailed': () => '0',
}

const openbsd: Values = {
  'hw.model': processorName,
  'hw.ncpufound': processors,
  'hw.ncpuonline': processors,
  'hw.physmem': memory,
}

const netbsd: Values = {
  'hw.machine_arch': ({ identity }) => known('hw.machine_arch', identity?.processor),
  'hw.ncpuonline': processors,
  'hw.physmem64': memory,
  'machdep.cpu_brand': processorName,
}

const valuesBySystem: Partial<Record<SystemName, Values>> = { macos, freebsd, openbsd, netbsd }

const linuxNames = /^(?:kernel|fs|abi|net\.(?:ipv[46]|core))\.|^vm\.(?:swappiness|overcommit_\w+|max_map_count)$|\//
const appleNames =
  /^(?:hw\.(?:memsize|(?:active|logical|physical)cpu\w*|optional\..*)|machdep\.cpu\..*|sysctl\.proc_.*)$/
const freebsdNames = /^(?:hw\.realmem|kern\.smp\..*)$/
/** Other systems' names, which scripts try in turn. A Mac with Intel's processor lacks those of Apple's own. */
const foreignNames: Partial<Record<SystemName, readonly RegExp[]>> = {
  macos: [
    /^(?:hw\.(?:ncpuonline|realmem|machine_arch|optional\.arm.*)|kern\.(?:smp\..*|osreldate)|sysctl\.proc_translated)$/,
  ],
  freebsd: [appleNames, /^hw\.ncpuonline$/],
  openbsd: [appleNames, freebsdNames],
  netbsd: [appleNames, freebsdNames],
}

/** One word of shell code, or undefined for a name that the system lacks. */
export function spellValue(name: string, call: Call): string | undefined {
  const values = { ...shared, ...valuesBySystem[call.system] }
  if (Object.hasOwn(values, name)) return values[name]?.(call)
  return isForeign(name, call) ? undefined : decline(`sysctl ${name}`)
}

export function isForeign(name: string, { system }: Call): boolean {
  const hasKnownRoot = /^(?:compat|ddb|debug|dev|hw|kern|machdep|net|p1003_1b|proc|security|sysctl|user|vfs|vm)\b/.test(
    name,
  )
  return !hasKnownRoot || [linuxNames, ...(foreignNames[system] ?? [])].some(names => names.test(name))
}

function spellBootTime(call: Call): string {
  const seconds = `"$(${gnu(call, 'sed', '-n', 's/^btime /@/p', '/proc/stat')})"`
  return `"$(LC_ALL=C ${gnu(call, 'date', '+{ sec = %s, usec = 0 } %c', '-d')} ${seconds})"`
}
