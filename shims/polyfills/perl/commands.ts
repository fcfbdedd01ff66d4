// system, exec, backticks and piped open.
import { closeSync } from 'node:fs'
import { makeFifos, type Pipe } from '../process/fifos.js'
import { Unsupported } from './errors.js'
import { Replaced } from './exec.js'
import { addresses, fields, opTypes } from './layout.js'
import type { Hooks, Machine } from './machine.js'
import { startCommand } from './start-command.js'
import { HostStream } from './streams.js'
import type { PerlSystem } from './system.js'

/** Such as ">&" or "<&3", but not ">&=3". */
const duplicatingMode = /^\s*(\+?(?:<|>>?))&(?!=)\s*(\d*)\s*$/
const noHang = 1
const duplicatesDescriptor = 2

export function hookCommands(system: PerlSystem): Hooks {
  const { perl, values, descriptors, children } = system
  const pidsByDescriptor = new Map<number, number>()
  /** The C functions have lost these arguments, so they are taken from the call to open. */
  let opening = { writes: false, scalars: [] as number[] }

  function openPipe(words: readonly string[], writes: boolean): number {
    if (words.join() === '-') throw new Unsupported('Forking with open')
    const { readEnd, writeEnd } = makePipe()
    const [ours, theirs] = writes ? [writeEnd, readEnd] : [readEnd, writeEnd]
    const pid = perl.attempt(() => startCommand(system, words, new Map([[writes ? 0 : 1, theirs]])), 0)
    closeSync(theirs)
    if (!pid) {
      closeSync(ours)
      setStatus(perl, -1)
      return 0
    }
    const number = descriptors.add(new HostStream(ours, { appends: false }))
    pidsByDescriptor.set(number, pid)
    perl.setInt(addresses.PL_forkprocess, pid)
    return perl.call('PerlIO_openn', 0, perl.allocateText(writes ? 'w' : 'r'), number, 0, 0, 0, 0)
  }

  function waitFor(pid: number, flags: number = 0): { pid: number; status: number } | undefined {
    const ended = children.wait(pid, !(flags & noHang))
    for (const stream of descriptors.listForCommand()) stream?.takeBack()
    return ended
  }

  function startListed(): number {
    const words = values.popList().map(scalar => values.text(scalar))
    const program = values.hasBlock ? words.shift() : undefined
    return startCommand(system, words, new Map(), program)
  }

  function openAs(glob: number, mode: string): number {
    return perl.call('do_open6', glob, perl.allocateText(mode), mode.length, 0, 0, 0)
  }

  return {
    do_open6(glob, address, length, _file, first, count) {
      const mode = perl.text(address, length)
      const scalars = Array.from({ length: count }, (_, index) => perl.int(first + 4 * index))
      opening = { writes: /^\s*\|/.test(mode), scalars }
      // A handle is copied by PerlIOUnix_dup, but a bare number has to be copied here.
      const [, direction, rest = ''] = duplicatingMode.exec(mode) ?? []
      const [scalar] = scalars
      const isNumberApart = direction && scalar && values.descriptor(scalar) === undefined
      const number = isNumberApart ? values.text(scalar) : rest
      if (!/^\d+$/.test(number)) return undefined
      return perl.attempt(() => openAs(glob, `${direction}&=${descriptors.add(descriptors.get(Number(number)))}`), 0)
    },
    PerlIOUnix_dup(copy, original, parameters, flags) {
      if (!(flags & duplicatesDescriptor)) return undefined
      const field = perl.int(original) + fields.unixLayer.descriptor
      const number = perl.int(field)
      perl.setInt(field, descriptors.add(descriptors.get(number)))
      const result = perl.call('PerlIOUnix_dup', copy, original, parameters, flags & ~duplicatesDescriptor)
      perl.setInt(field, number)
      return result
    },
    dup2: (from, to) => descriptors.add(descriptors.get(from), to),
    pp_pipe_op() {
      const [reader = 0, writer = 0] = values.pop(2)
      const { readEnd, writeEnd } = makePipe()
      const [from, to] = [readEnd, writeEnd].map(host => descriptors.add(new HostStream(host, { appends: false })))
      return values.finish(openAs(reader, `<&=${from}`) && openAs(writer, `>&=${to}`))
    },
    my_popen: command => openPipe([perl.text(command)], values.opType !== opTypes.backtick && opening.writes),
    my_popen_list() {
      const words = opening.scalars.map(scalar => values.text(scalar))
      return openPipe(words, opening.writes)
    },
    my_pclose(file) {
      const pid = pidsByDescriptor.get(perl.call('PerlIO_fileno', file))
      const isClosed = perl.call('PerlIO_close', file) === 0
      const status = pid ? (waitFor(pid)?.status ?? -1) : 0
      if (isClosed) perl.setInt(addresses.errno, 0)
      return isClosed ? status : -1
    },
    wait4pid(pid, result, flags) {
      const ended = waitFor(pid, flags)
      if (ended) perl.setInt(result, ended.status)
      return ended?.pid ?? 0
    },
    pp_system() {
      const status = perl.attempt(() => waitFor(startListed())?.status ?? -1, -1)
      setStatus(perl, status)
      return values.finish(status)
    },
    pp_exec() {
      const pid = perl.attempt(startListed, 0)
      if (pid) throw new Replaced(pid)
      return values.finish(0)
    },
    pp_getppid: () => values.finish(process.ppid),
  }
}

function makePipe(): Pipe {
  const [pipe] = makeFifos(1)
  if (!pipe) throw new Unsupported('A pipe on a system without mkfifo')
  return pipe
}

function setStatus(perl: Machine, status: number): void {
  for (const address of [addresses.PL_statusvalue, addresses.PL_statusvalue_posix]) perl.setInt(address, status)
}
