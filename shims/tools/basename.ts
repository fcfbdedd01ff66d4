import { freebsdSource, netbsdSource, openbsdSource, shellCmds } from '../systems/sources.js'
import { isKnown } from '../unknown.js'
import { bsd } from '../where.js'
import { gnu, print, runAsGiven, runTool } from '../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'

const solarisSource = 'OpenSolaris cmd/basename/basename.c'

export const basename: ToolModel = {
  grammars: {
    macos: { short: 'as:', source: shellCmds('basename') },
    freebsd: { short: 'as:', source: freebsdSource('basename') },
    openbsd: { short: '', source: openbsdSource('basename', '2022') },
    netbsd: { short: '', source: netbsdSource('basename') },
    posix: { short: '', source: 'POSIX basename' },
  },
  readsOwnArguments: ['solaris'],
  effects: { alike: 'a s' },
  quirks: [
    {
      id: 'basename/takes-no-options',
      on: { solaris: '*' },
      isCertain: true,
      source: solarisSource,
      explanation: "{system}'s basename takes any first argument for the name, even -- or -s.",
      portable: 'Use ${name##*/}.',
    },
    {
      id: 'basename/suffix-is-a-pattern',
      on: { solaris: '*' },
      source: solarisSource,
      explanation: "{system}'s basename reads the suffix as a regular expression, so a dot matches any character.",
      portable: 'Use ${name%suffix}.',
    },
  ],
  translate: call => (call.system === 'solaris' ? translateForSolaris(call) : translate(call)),
}

function translate(call: Call): string {
  if (!(call.system in bsd)) return runAsGiven(call)
  if (call.operands[0] === '') return print('\n')
  // Two operands are a name and a suffix, and any more are all names.
  const takesMany = call.operands.length > 2 && !call.has('a', 's')
  return takesMany ? runTool(call, ['-a', '--', ...call.operands]) : runAsGiven(call)
}

function translateForSolaris(call: Call): string {
  const [path = '', suffix, ...extra] = call.args
  if (suffix !== undefined && isKnown(path) && /^-(?:-|[as])$/.test(path)) call.shows('basename/takes-no-options')
  if (extra.length > 0) throw new Refusal('Usage: basename string [ suffix ]')
  const name = path === '' ? '.' : (/([^/]+)\/*$/.exec(path)?.[1] ?? '/')
  if (suffix === undefined || path === '' || name === '/') return print(`${name}\n`)
  const isLiteral = !/[.[*\\]/.test(suffix) || (name.endsWith(suffix) && !/[[*\\]/.test(suffix))
  if (isLiteral) return runTool(call, ['--', name, suffix])
  if (/[[*\\]/.test(suffix)) call.shows('basename/suffix-is-a-pattern')
  const match = gnu(call, 'expr', '+', name, ':', `\\(.*\\)${suffix}$`)
  return `_shport_text=$(${match}) || test $? = 1 || exit 1
if test -n "$_shport_text"; then printf '%s\\n' "$_shport_text"; else ${print(`${name}\n`)}; fi`
}
