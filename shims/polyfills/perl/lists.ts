// chmod, chown and kill, which Perl applies to a list through one function, and which do nothing in WASI.
import { chmodSync, chownSync, fchmodSync, fchownSync } from 'node:fs'
import { toPath } from '../../../base/bytes.js'
import { opTypes } from './layout.js'
import type { Hooks } from './machine.js'
import { sendSignal } from './signals.js'
import type { PerlSystem } from './system.js'

export function hookLists(system: PerlSystem): Hooks {
  const { perl, values, descriptors } = system
  const applyTo = (scalars: readonly number[], action: (scalar: number) => void): number => {
    const succeeds = (scalar: number): boolean =>
      perl.attempt(() => {
        action(scalar)
        return true
      }, false)
    return values.finish(scalars.filter(succeeds).length)
  }
  const changeFiles = (
    scalars: readonly number[],
    byPath: (path: Buffer) => void,
    byDescriptor: (host: number) => void,
  ): number =>
    applyTo(scalars, scalar => {
      const number = values.descriptor(scalar)
      return number === undefined
        ? byPath(toPath(values.text(scalar)))
        : byDescriptor(descriptors.getOnHost(number).host)
    })
  const takeNumber = (scalars: number[]): number =>
    scalars.length > 0 ? Math.trunc(values.number(scalars.shift() ?? 0)) : 0

  return {
    pp_chown() {
      const { opType } = values
      if (opType !== opTypes.chmod && opType !== opTypes.chown && opType !== opTypes.kill) return undefined
      const scalars = values.popList()
      if (opType === opTypes.chmod) {
        const mode = takeNumber(scalars) & 0o7777
        return changeFiles(
          scalars,
          path => chmodSync(path, mode),
          host => fchmodSync(host, mode),
        )
      }
      if (opType === opTypes.chown) {
        const owners = [takeNumber(scalars), takeNumber(scalars)] as const
        return changeFiles(
          scalars,
          path => chownSync(path, ...owners),
          host => fchownSync(host, ...owners),
        )
      }
      const [signal = 0, ...pids] = scalars
      return applyTo(pids, scalar => {
        const pid = values.text(scalar)
        if (!/^\s*-?\d+\s*$/.test(pid)) perl.call('croak', perl.allocateText("Can't kill a non-numeric process ID"), 0)
        sendSignal(system, values.text(signal), Number(pid))
      })
    },
  }
}
