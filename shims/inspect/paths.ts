// Programs that Linux also has in /bin. There it is the same folder as /usr/bin, so no platform can simulate the
// difference.
import type { SystemName } from '../quirk.js'
import type { QuirkText } from '../tools/catalogue.js'

const splitSystems: readonly SystemName[] = ['macos', 'freebsd']
const onlyInUsrBin = (
  'true false awk basename cut dirname egrep grep env find gzip head mktemp printf readlink sed sort tail tar ' +
  'touch tr uname wc xargs'
).split(' ')

export const notInBin = {
  id: 'path/not-in-bin',
  explanation: '{system} has this program in /usr/bin, and not in /bin.',
  portable: 'Call it by its name alone.',
  source: "FreeBSD's bin/Makefile; for macOS, public reports such as jtv/libpqxx#885",
} satisfies QuirkText & { id: string }

export function isNotInBin(program: string, system: SystemName): boolean {
  return splitSystems.includes(system) && onlyInUsrBin.some(name => program === `/bin/${name}`)
}
