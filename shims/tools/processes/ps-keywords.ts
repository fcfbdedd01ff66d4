// The columns that ps has on each system.
import type { SystemName } from '../../quirk.js'
import type { Field } from './ps-fields.js'

export interface Keyword {
  header: string
  field: Field
  isLeftAligned?: boolean
  /** The least width. macOS has one for most columns, and FreeBSD fits each to its contents. */
  width?: number
  /** macOS cuts a command short, unless it is the last column. */
  longest?: number
}

interface Keywords {
  modelled: Readonly<Record<string, Keyword>>
  /** Each is ALIAS=NAME. */
  aliases: string
  /** The rest, which tell of the system's own kernel. */
  declined: string
}

const sharedAliases = 'cputime=time ni=nice pcpu=%cpu pmem=%mem stat=state vsize=vsz'
const sharedDeclined =
  'acflag acflg blocked f flags inblk inblock jobc ktrace lim login logname majflt minflt msgrcv msgsnd nivcsw ' +
  'nsignals nsigs nswap nvcsw nwchan oublk oublock paddr pagein pending pri re sig sigmask sl svgid svuid tdev tsiz ' +
  'upr usrpri wchan xstat'

const macos: Keywords = {
  modelled: {
    '%cpu': { header: '%CPU', field: 'processorShare', width: 5 },
    '%mem': { header: '%MEM', field: 'memoryShare', width: 4 },
    'args': { header: 'ARGS', field: 'arguments', isLeftAligned: true, longest: 64 },
    'comm': { header: 'COMM', field: 'firstWord', isLeftAligned: true, longest: 16 },
    'command': { header: 'COMMAND', field: 'command', isLeftAligned: true, longest: 16 },
    'cpu': { header: 'CPU', field: 'wholeProcessorShare', width: 3 },
    'etime': { header: 'ELAPSED', field: 'elapsed' },
    'gid': { header: 'GID', field: 'gid', width: 5 },
    'lstart': { header: 'STARTED', field: 'longStart', isLeftAligned: true, width: 28 },
    'nice': { header: 'NI', field: 'nice', width: 2 },
    'pgid': { header: 'PGID', field: 'group', width: 5 },
    'pid': { header: 'PID', field: 'pid', width: 5 },
    'ppid': { header: 'PPID', field: 'parent', width: 5 },
    'rgid': { header: 'RGID', field: 'realGid', width: 5 },
    'rss': { header: 'RSS', field: 'residentKilobytes', width: 6 },
    'ruid': { header: 'RUID', field: 'realUid', width: 5 },
    'ruser': { header: 'RUSER', field: 'realUser', isLeftAligned: true },
    'start': { header: 'STARTED', field: 'shortStart', isLeftAligned: true, width: 7 },
    'state': { header: 'STAT', field: 'state', isLeftAligned: true, width: 4 },
    'stime': { header: 'STIME', field: 'systemTime', width: 9 },
    'time': { header: 'TIME', field: 'time', width: 9 },
    'tpgid': { header: 'TPGID', field: 'terminalGroup', width: 4 },
    'tt': { header: 'TT ', field: 'shortTerminal', width: 5 },
    'tty': { header: 'TTY', field: 'terminal', isLeftAligned: true, width: 8 },
    'ucomm': { header: 'UCOMM', field: 'name', isLeftAligned: true, width: 16 },
    'uid': { header: 'UID', field: 'uid', width: 5 },
    'user': { header: 'USER', field: 'user', isLeftAligned: true },
    'utime': { header: 'UTIME', field: 'userTime', width: 9 },
    'vsz': { header: 'VSZ', field: 'virtualKilobytes', width: 8 },
  },
  aliases: `${sharedAliases} group=gid rgroup=rgid pstime=stime putime=utime`,
  declined: `${sharedDeclined} ktracep p_ru prsna sess tsess wq wqb wql wqr`,
}

const freebsd: Keywords = {
  modelled: {
    '%cpu': { header: '%CPU', field: 'processorShare' },
    '%mem': { header: '%MEM', field: 'memoryShare' },
    'args': { header: 'COMMAND', field: 'arguments', isLeftAligned: true },
    'comm': { header: 'COMMAND', field: 'name', isLeftAligned: true },
    'command': { header: 'COMMAND', field: 'command', isLeftAligned: true },
    'etime': { header: 'ELAPSED', field: 'elapsed' },
    'etimes': { header: 'ELAPSED', field: 'elapsedSeconds' },
    'gid': { header: 'GID', field: 'gid' },
    'group': { header: 'GROUP', field: 'groupName', isLeftAligned: true },
    'jid': { header: 'JID', field: 'jailId' },
    'lstart': { header: 'STARTED', field: 'longStart', isLeftAligned: true },
    'nice': { header: 'NI', field: 'nice' },
    'nlwp': { header: 'NLWP', field: 'threads' },
    'pgid': { header: 'PGID', field: 'group' },
    'pid': { header: 'PID', field: 'pid' },
    'ppid': { header: 'PPID', field: 'parent' },
    'rgid': { header: 'RGID', field: 'realGid' },
    'rgroup': { header: 'RGROUP', field: 'realGroupName', isLeftAligned: true },
    'rss': { header: 'RSS', field: 'residentKilobytes' },
    'ruid': { header: 'RUID', field: 'realUid' },
    'ruser': { header: 'RUSER', field: 'realUser', isLeftAligned: true },
    'sid': { header: 'SID', field: 'session' },
    'start': { header: 'STARTED', field: 'shortStart', isLeftAligned: true },
    'state': { header: 'STAT', field: 'state', isLeftAligned: true },
    'systime': { header: 'SYSTIME', field: 'systemTime' },
    'time': { header: 'TIME', field: 'time' },
    'tpgid': { header: 'TPGID', field: 'terminalGroup' },
    'tt': { header: 'TT ', field: 'shortTerminal' },
    'tty': { header: 'TTY', field: 'terminal', isLeftAligned: true },
    'ucomm': { header: 'UCOMM', field: 'name', isLeftAligned: true },
    'uid': { header: 'UID', field: 'uid' },
    'user': { header: 'USER', field: 'user', isLeftAligned: true },
    'usertime': { header: 'USERTIME', field: 'userTime' },
    'vsz': { header: 'VSZ', field: 'virtualKilobytes' },
  },
  aliases: `${sharedAliases} egid=gid egroup=group euid=uid`,
  declined:
    `${sharedDeclined} caught class cow cpu dsiz emul f2 fib flags2 ignored jail label lockname lwp mwchan ` +
    'rtprio sigcatch sigignore ssiz tdaddr tdnam tdname tid tracer tsid uprocp vmaddr',
}

function pickFromFreebsd(names: string): Record<string, Keyword> {
  return Object.fromEntries(Object.entries(freebsd.modelled).filter(([name]) => names.split(' ').includes(name)))
}

const inEveryPs = 'args etime gid group nice pgid pid ppid rgid rgroup rss ruid ruser time tty uid user vsz'
const inEveryBsd = `${inEveryPs} %cpu %mem comm command lstart start state tpgid tt ucomm`

const openbsd: Keywords = {
  modelled: { ...pickFromFreebsd(inEveryBsd), sess: { header: 'SESS', field: 'session' } },
  aliases: sharedAliases,
  declined:
    `${sharedDeclined} caught cpu cpuid cwd dsiz ignored ktracep maxrss p_ru pledge procflags rlink rtable sigcatch ` +
    'sigignore ssiz supgid supgrp tid tsess',
}

const netbsd: Keywords = {
  modelled: pickFromFreebsd(`${inEveryBsd} nlwp sid`),
  aliases: `${sharedAliases} egid=gid egroup=group euid=uid euser=user`,
  declined:
    `${sharedDeclined} caught cpu cpuid ctime emul groupnames groups holdcnt idrss ignored isrss ixrss laddr lid ` +
    'lname lstate ltime maxrss rlwp rssize rsz sess sigcatch sigignore stime svgroup svuser tsess uaddr utime',
}

const illumos: Keywords = {
  modelled: {
    ...pickFromFreebsd(`${inEveryPs} nlwp sid`),
    c: { header: 'C', field: 'wholeProcessorShare' },
    comm: { header: 'COMMAND', field: 'firstWord', isLeftAligned: true },
    fname: { header: 'COMMAND', field: 'name', isLeftAligned: true },
    pcpu: { header: '%CPU', field: 'processorShare' },
    pmem: { header: '%MEM', field: 'memoryShare' },
    s: { header: 'S', field: 'stateLetter' },
    stime: { header: 'STIME', field: 'shortStart' },
  },
  aliases: '',
  // Later releases may have added the last three.
  declined:
    'addr class ctid f lgrp lwp opri osz pri project projid pset psr taskid wchan zone zoneid dmodel etimes lwpname',
}

const keywordsBySystem: Partial<Record<SystemName, Keywords>> = { macos, openbsd, netbsd, illumos }

/** Undefined for one that the system lacks. */
export function findKeyword(word: string, system: SystemName): Keyword | 'declined' | undefined {
  const { modelled, aliases, declined } = keywordsBySystem[system] ?? freebsd
  const alias = aliases.split(' ').find(pair => pair.startsWith(`${word}=`))
  const name = alias?.slice(word.length + 1) ?? word
  if (Object.hasOwn(modelled, name)) return modelled[name]
  return declined.split(' ').includes(name) ? 'declined' : undefined
}
