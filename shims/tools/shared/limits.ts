// The fixed values that getconf and sysctl tell on the BSDs, all on 64-bit processors of Intel's kind.
// They are from sys/syslimits.h and paths.h.
import { bsd } from '../../where.js'
import type { Context } from '../../wrapper/model.js'

const shared = {
  HOST_NAME_MAX: '255',
  IOV_MAX: '1024',
  LINE_MAX: '2048',
  NAME_MAX: '255',
  PAGESIZE: '4096',
  PAGE_SIZE: '4096',
  PATH: '/usr/bin:/bin:/usr/sbin:/sbin',
  PATH_MAX: '1024',
  PIPE_BUF: '512',
}

/** The rest are not known for OpenBSD, NetBSD and illumos. */
const commonNames = ['HOST_NAME_MAX', 'IOV_MAX', 'LINE_MAX', 'PAGESIZE', 'PAGE_SIZE', 'PATH_MAX']

export function findLimit(name: string, { system, release }: Context): string | undefined {
  if (!(system in bsd) && !commonNames.includes(name)) return undefined
  const own =
    system === 'macos'
      ? { ARG_MAX: parseInt(release) >= 11 ? '1048576' : '262144', CLK_TCK: '100', NGROUPS_MAX: '16' }
      : { ARG_MAX: '524288', CLK_TCK: '128', NGROUPS_MAX: '1023' }
  return new Map(Object.entries({ ...shared, ...own })).get(name)
}
