// The tools that tell about the system, and start or watch processes.
import type { ToolModel } from '../wrapper/model.js'
import { arch, machine } from './arch.js'
import { date } from './date.js'
import { env } from './env.js'
import { freebsdVersion } from './freebsd-version.js'
import { getconf, pagesize } from './getconf.js'
import { getent } from './getent.js'
import { getopt } from './getopt.js'
import { hostname } from './hostname.js'
import { groups, id, whoami } from './id.js'
import { isainfo } from './isainfo.js'
import { kill } from './kill.js'
import { ldd } from './ldd.js'
import { locale } from './locale.js'
import { lockf } from './lockf.js'
import { nice } from './nice.js'
import { nohup } from './nohup.js'
import { nproc } from './nproc.js'
import { printenv } from './printenv.js'
import { killall } from './processes/killall.js'
import { pgrep, pkill } from './processes/pgrep.js'
import { ps } from './processes/ps.js'
import { pwait } from './processes/pwait.js'
import { psrinfo } from './psrinfo.js'
import { script } from './script.js'
import { shlock } from './shlock.js'
import { sleep } from './sleep.js'
import { stdbuf } from './stdbuf.js'
import { stty } from './stty.js'
import { swVers } from './sw_vers.js'
import { sysctl } from './sysctl/sysctl.js'
import { time } from './time.js'
import { timeout } from './timeout.js'
import { tty } from './tty.js'
import { uname } from './uname.js'
import { uuidgen } from './uuidgen.js'
import { vmStat } from './vm_stat.js'
import { which } from './which.js'
import { logname, who } from './who.js'
import { xargs } from './xargs.js'
import { xcodeSelect, xcrun } from './xcode.js'

export const systemTools: Readonly<Record<string, ToolModel>> = {
  arch,
  date,
  env,
  'freebsd-version': freebsdVersion,
  getconf,
  getent,
  getopt,
  groups,
  hostname,
  id,
  isainfo,
  kill,
  killall,
  ldd,
  locale,
  lockf,
  logname,
  machine,
  nice,
  nohup,
  nproc,
  pagesize,
  pgrep,
  pkill,
  printenv,
  ps,
  psrinfo,
  pwait,
  script,
  shlock,
  sleep,
  stdbuf,
  stty,
  'sw_vers': swVers,
  sysctl,
  time,
  timeout,
  tty,
  uname,
  uuidgen,
  'vm_stat': vmStat,
  which,
  who,
  whoami,
  xargs,
  'xcode-select': xcodeSelect,
  xcrun,
}
