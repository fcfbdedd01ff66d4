// The two numberings of errno: WASI's and the host's.
import { constants } from 'node:os'
import { errorCode } from '../../../base/error-code.js'

/** In the order of their numbers in WASI, from 1. */
const wasiNames = `
  2BIG ACCES ADDRINUSE ADDRNOTAVAIL AFNOSUPPORT AGAIN ALREADY BADF BADMSG BUSY CANCELED CHILD CONNABORTED
  CONNREFUSED CONNRESET DEADLK DESTADDRREQ DOM DQUOT EXIST FAULT FBIG HOSTUNREACH IDRM ILSEQ INPROGRESS INTR INVAL
  IO ISCONN ISDIR LOOP MFILE MLINK MSGSIZE MULTIHOP NAMETOOLONG NETDOWN NETRESET NETUNREACH NFILE NOBUFS NODEV NOENT
  NOEXEC NOLCK NOLINK NOMEM NOMSG NOPROTOOPT NOSPC NOSYS NOTCONN NOTDIR NOTEMPTY NOTRECOVERABLE NOTSOCK NOTSUP NOTTY
  NXIO OVERFLOW OWNERDEAD PERM PIPE PROTO PROTONOSUPPORT PROTOTYPE RANGE ROFS SPIPE SRCH STALE TIMEDOUT TXTBSY XDEV`
const wasiErrors = wasiNames
  .trim()
  .split(/\s+/)
  .map(name => `E${name}`)

/** WASI's number for an error of the system. Any other error is thrown on. */
export function toWasiErrno(error: unknown): number {
  const code = errorCode(error) ?? ''
  if (!/^E[A-Z\d]+$/.test(code)) throw error
  return wasiErrors.indexOf(code) + 1 || wasiErrors.indexOf('EIO') + 1
}

/**
 * The C library keeps WASI's numbers, and programs see the host's.
 * Both ways are one permutation, so that $! keeps any number.
 */
const hostByWasi = Array.from({ length: 256 }, (_, number) => number)
wasiErrors.forEach((name, index) => {
  const wanted = (constants.errno as Record<string, number | undefined>)[name]
  if (wanted === undefined) return
  hostByWasi[hostByWasi.indexOf(wanted)] = hostByWasi[index + 1] ?? 0
  hostByWasi[index + 1] = wanted
})

export function toHostNumber(errno: number): number {
  return hostByWasi[errno] ?? errno
}

export function toWasiNumber(errno: number): number {
  return errno in hostByWasi ? hostByWasi.indexOf(errno) : errno
}
