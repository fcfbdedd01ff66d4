// The ways in which a call from Perl can go wrong, and the two numberings of errno.
import { constants } from 'node:os'

export const polyfillName = "perl (shport's polyfill)"

/** Perl dies of it, as of any error of its own. */
export class Unsupported extends Error {
  constructor(what: string) {
    super(`${what} is not supported by ${polyfillName}`)
  }
}

export function systemError(code: string): Error {
  return Object.assign(new Error(code), { code })
}

/** In the order of their numbers in WASI, from 1. */
const wasiErrors = ('2BIG ACCES ADDRINUSE ADDRNOTAVAIL AFNOSUPPORT AGAIN ALREADY BADF BADMSG BUSY CANCELED CHILD CONNABORTED CONNREFUSED CONNRESET '
  + 'DEADLK DESTADDRREQ DOM DQUOT EXIST FAULT FBIG HOSTUNREACH IDRM ILSEQ INPROGRESS INTR INVAL IO ISCONN ISDIR LOOP MFILE MLINK MSGSIZE MULTIHOP '
  + 'NAMETOOLONG NETDOWN NETRESET NETUNREACH NFILE NOBUFS NODEV NOENT NOEXEC NOLCK NOLINK NOMEM NOMSG NOPROTOOPT NOSPC NOSYS NOTCONN NOTDIR NOTEMPTY '
  + 'NOTRECOVERABLE NOTSOCK NOTSUP NOTTY NXIO OVERFLOW OWNERDEAD PERM PIPE PROTO PROTONOSUPPORT PROTOTYPE RANGE ROFS SPIPE SRCH STALE TIMEDOUT TXTBSY XDEV'
).split(' ').map(name => `E${name}`)

/** WASI's number for an error of the system. Any other error is thrown on. */
export function toWasiErrno(error: unknown): number {
  const { code = '' } = error as NodeJS.ErrnoException
  if (!/^E[A-Z\d]+$/.test(code)) throw error
  return wasiErrors.indexOf(code) + 1 || wasiErrors.indexOf('EIO') + 1
}

/** The C library keeps WASI's numbers, and programs see the host's. Both ways are one permutation, so that $! keeps any number. */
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
