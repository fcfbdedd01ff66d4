// The special variables that would tell of WASI and not of the host: $!, $^O, $$ and the user's ids.
import { toHostNumber, toWasiNumber } from './errno.js'
import { Unsupported } from './errors.js'
import { addresses, fields } from './layout.js'
import type { Hooks } from './machine.js'
import type { PerlSystem } from './system.js'

const errorVariables = ['!', '\x05']
const systemVariable = '\x0f'

const numbers: Partial<Record<string, () => number>> = {
  '$': () => process.pid,
  '<': () => process.getuid?.() ?? 0,
  '>': () => process.geteuid?.() ?? 0,
  '(': () => process.getgid?.() ?? 0,
  ')': () => process.getegid?.() ?? 0,
}

export function hookVariables({ perl, values }: PerlSystem): Hooks {
  // $1 and its kin come through here too, with no name.
  const readName = (magic: number): string => {
    const name = perl.int(magic + fields.magic.name)
    return name ? perl.text(name) : ''
  }

  return {
    magic_get(scalar, magic) {
      const name = readName(magic)
      const number = numbers[name]?.()
      if (number !== undefined) {
        perl.call('sv_setiv', scalar, BigInt(number))
      } else if (errorVariables.includes(name)) {
        perl.call('magic_get', scalar, magic)
        // It holds the message too, which any of Perl's own setters would drop.
        const numberAt = perl.int(scalar + fields.sv.body) + fields.body.number
        perl.memory.writeDoubleLE(toHostNumber(perl.int(addresses.errno)), numberAt)
      } else if (name === systemVariable) {
        perl.call('magic_get', scalar, magic)
        if (perl.text(perl.int(scalar + fields.sv.value)) === 'wasi')
          perl.call('sv_setpvn', scalar, perl.allocateText(process.platform), process.platform.length)
      } else {
        return undefined
      }
      return 0
    },
    magic_set(scalar, magic) {
      const name = readName(magic)
      const number = numbers[name]?.()
      const changesId = number !== undefined && values.isDefined(scalar) && values.number(scalar) !== number
      if (changesId) throw new Unsupported(`Setting $${name}`)
      if (!errorVariables.includes(name)) return undefined
      perl.call('magic_set', scalar, magic)
      perl.setInt(addresses.errno, toWasiNumber(perl.int(addresses.errno)))
      return 0
    },
  }
}
