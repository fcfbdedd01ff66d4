// Real Perl, compiled to WebAssembly by zeroperl, with the parts of Unix that WASI leaves out supplied around it.
import { writeSync } from 'node:fs'
import { setFlagsFromString } from 'node:v8'
import { Children } from './children.js'
import { hookCommands } from './commands.js'
import { Descriptors } from './descriptors.js'
import { toHostNumber } from './errno.js'
import { polyfillName, Unsupported } from './errors.js'
import { Replaced, standInFor } from './exec.js'
import { hookFiles } from './files.js'
import { addresses, initCallbackInTable } from './layout.js'
import { Library } from './library.js'
import { hookLists } from './lists.js'
import { hookLocalTime } from './local-time.js'
import { Machine, type Hooks } from './machine.js'
import { hookSelect } from './select.js'
import { hookServices } from './services.js'
import { hookSignals } from './signals.js'
import { hookStats } from './stats.js'
import { Exit, type PerlSystem } from './system.js'
import { Values } from './values.js'
import { hookVariables } from './variables.js'
import { createWasi } from './wasi.js'

/** Every string holds one byte in each character, except for the paths. */
export interface PerlCall {
  /** From the program's name on, which becomes $^X. */
  words: readonly string[]
  /** NAME=VALUE */
  environment: readonly string[]
  /** The open descriptors from 3 up. */
  inherited: readonly number[]
  paths: { module: string; library: string; watcher: string }
}

const runsEndBlocksLast = 2
const lackInBuild = /is unimplemented|^Unsupported \w+ function|^\w+ not implemented$/
const dieStatus = 255

/** Returns the exit status. */
export function runPerl({ words, environment, inherited, paths }: PerlCall): number | Promise<number> {
  // Most of the module's functions never run, so none is checked until it does.
  // The optimiser would cost more than it gains.
  setFlagsFromString('--wasm-lazy-validation --no-wasm-dynamic-tiering --no-wasm-tier-up')
  const descriptors = new Descriptors(inherited)
  const children = new Children(paths.watcher)
  try {
    const perl = new Machine(paths.module)
    const system: PerlSystem = {
      perl,
      values: new Values(perl),
      descriptors,
      children,
      signals: new Map(),
      folderMode: 0o777,
    }
    return interpret(system, words, environment, new Library(perl, paths.library))
  } catch (error) {
    if (error instanceof Exit) return error.status
    if (error instanceof Replaced) return standInFor(error.pid, children)
    const { message } = error as Error
    writeSync(2, error instanceof Unsupported ? `${message}.\n` : `${polyfillName} can't go on: ${message}\n`)
    return dieStatus
  } finally {
    descriptors.closeAll()
  }
}

function interpret(
  system: PerlSystem,
  words: readonly string[],
  environment: readonly string[],
  library: Library,
): number {
  const { perl } = system
  let hasRun = false
  perl.start(
    {
      ...hookFiles(system, library),
      ...hookStats(system, library),
      ...hookLists(system),
      ...hookLocalTime(system),
      ...hookCommands(system),
      ...hookSignals(system),
      ...hookVariables(system),
      ...hookSelect(system),
      ...hookServices(system),
      ...hookEndings(perl),
      // Destructors use setjmp, which works only under this callback.
      init_callback: () => (hasRun ? (perl.call('perl_destruct') ?? 0) : undefined),
    },
    createWasi(system, environment),
  )
  perl.call('zeroperl_init_with_args', words.length, perl.allocateList(words.map(word => perl.allocateText(word))))
  hasRun = true
  perl.call('asyncjmp_rt_start', initCallbackInTable, 0)
  return perl.int(addresses.PL_statusvalue) & 255
}

function hookEndings(perl: Machine): Hooks {
  let hasStatus = false
  return {
    perl_parse() {
      perl.memory[addresses.PL_exit_flags] = perl.memory.readUInt8(addresses.PL_exit_flags) | runsEndBlocksLast
      perl.setInt(addresses.errno, 0)
      return undefined
    },
    my_exit() {
      hasStatus = true
      return undefined
    },
    // An uncaught die exits with errno, if there is one.
    my_exit_jump() {
      const errno = perl.int(addresses.errno)
      if (!hasStatus && errno === perl.int(addresses.PL_statusvalue))
        perl.setInt(addresses.PL_statusvalue, toHostNumber(errno))
      hasStatus = true
      return undefined
    },
    // What the build lacks must name the polyfill, or it would pass for a fault of the test.
    croak(format, args) {
      const text = format ? perl.text(format) : ''
      if (!lackInBuild.test(text)) return undefined
      const named = `${text.replace(/ due to .*/, '')} in ${polyfillName}`
      return perl.call('croak', perl.allocateText(named), args) ?? 0
    },
  }
}
