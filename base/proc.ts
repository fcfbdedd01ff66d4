// Linux's /proc, which a chroot or a sandbox may lack.
import { existsSync } from 'node:fs'

export const hasProc = process.platform === 'linux' && existsSync('/proc/self/fd')
