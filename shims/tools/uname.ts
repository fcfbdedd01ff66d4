import { quote } from '../../base/shell-quote.js'
import { freebsdSource, shellCmds } from '../systems/sources.js'
import type { Identity } from '../systems/system.js'
import { gnu, runAsGiven } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'

export const uname: ToolModel = {
  grammars: {
    macos: { short: 'amnoprsv', source: shellCmds('uname') },
    freebsd: { short: 'abiKmnoprsUv', source: freebsdSource('uname') },
    solaris: { short: 'S:Xaimnprsv', source: 'OpenSolaris cmd/uname/uname.c' },
    posix: { short: 'amnrsv', source: 'POSIX uname' },
  },
  translate,
}

/** In the order of the output. Of the letters in one entry, any asks for that part. */
const parts = ['so', 'n', 'r', 'v', 'm', 'p', 'i', 'KU']

function translate(call: Call): string {
  const { identity } = call
  if (!identity) return runAsGiven(call)
  const given = call.options.map(({ name }) => name).join('') || 's'
  const all = call.system === 'solaris' ? 'snrvmpi' : 'snrvm'
  const wanted = call.has('a') ? all : given
  const words = parts
    .filter(letters => [...letters].some(letter => wanted.includes(letter)))
    .map(letters => spellPart(letters, identity, call))
  return `printf '%s\\n' ${words.join("' '")}`
}

function spellPart(letters: string, { system, release, version, machine, processor }: Identity, call: Call): string {
  const texts: Record<string, string | undefined> = {
    so: system,
    r: release,
    KU: release,
    v: version,
    m: machine,
    i: machine,
    p: processor,
  }
  const text = texts[letters]
  return text === undefined ? `"$(${gnu(call, 'uname', letters === 'n' ? '-n' : '-m')})"` : quote(text)
}
