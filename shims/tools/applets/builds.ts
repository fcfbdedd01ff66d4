// Where Alpine's BusyBox can do more than Debian's, or does it otherwise. The host's own tool then does the work.
// The sources are aports' main/busybox/busyboxconfig of 2018, and the configs of Debian's 1.35 and 1.37.
import { execGnu, print, runFiltered, sedFilter } from '../../wrapper/code.js'
import { decline, Refusal, refuseIf, type Call } from '../../wrapper/model.js'
import { callApplet, runApplet, runHostsTool, spell, type Adapt } from './applet.js'

const largestPlainScript = 64 * 1024
const stringsAndComments = /"(?:\\.|[^"\\\n])*"|(?<=^|[\s;{}])#.*/g
const mathematics = /\b(?:atan2|cos|exp|log|sin|sqrt)\s*\(|[\w)\]]\s*(?:\^|\*\*)/
const knownConversions = /^(?:[^%]|%[-_0]?\+?\d*[EO]?[aAbBcCdDeFgGhHIjmMnprRsStTuUVwWxXyYzZ%]|%f)*/

/** For options that came after BusyBox 1.35, or that Debian leaves out. */
export function onHostWith(...options: string[]): Adapt {
  return call => (call.has(...options) ? runHostsTool(call) : undefined)
}

/** Debian's awk has no mathematics. */
export function adaptAwk(call: Call): string | undefined {
  const files = call.args.filter((_, index) => call.args[index - 1] === '-f')
  const programs = [...call.args, ...files.map(file => call.caller.readFile(file)?.toString('latin1') ?? '')]
  if (!programs.some(program => mathematics.test(program.replace(stringsAndComments, '""')))) return undefined
  // BusyBox has gensub and others of gawk's functions, which mawk lacks.
  return call.programs.gawk ? `${execGnu(call, 'gawk')} "$@"` : runHostsTool(call)
}

export function adaptCpio(call: Call): undefined {
  if (call.args.some(word => /^-[a-z0]*p|^--pass/.test(word))) decline('cpio -p')
}

export function adaptDate(call: Call): string | undefined {
  const [format = '+'] = call.operands
  if (call.has('s') || (!format.startsWith('+') && !call.has('d'))) decline('setting the clock')
  const known = knownConversions.exec(format)?.[0] ?? format
  if (known === format || !call.shows('date/ends-at-unknown-conversion')) return undefined
  return runApplet(call, spell(call, { ...call, operands: [known, ...call.operands.slice(1)] }))
}

export function adaptDiff(call: Call): string | undefined {
  if (!call.has('u', 'U', 'q')) call.shows('diff/always-unified')
  return call.has('no-dereference') ? runHostsTool(call, [...(call.has('U') ? [] : ['-u']), ...call.args]) : undefined
}

/** glibc would hand such a script to sh. Only a small file that is named by its path is looked at. */
export function adaptRunner(call: Call): undefined {
  const program = call.operands.slice(call.tool === 'timeout' ? 1 : 0).find(word => !word.includes('='))
  const stats = program?.includes('/') ? call.caller.stat(program) : undefined
  if (!program || !stats?.isFile() || stats.size > largestPlainScript || (stats.mode & 0o111n) === 0n) return
  const text = call.caller.readFile(program)?.toString('latin1') ?? ''
  if (text.startsWith('#!') || text.includes('\0')) return
  refuseIf(call, 'exec/musl-needs-an-interpreter-line', `can't execute '${program}': Exec format error`, 126)
}

export function adaptFind(call: Call): string | undefined {
  return call.args.some(word => word === '-delete' || word === '-ok') ? runHostsTool(call) : undefined
}

/** Scripts ask this, and ldd, which C library there is. */
export function adaptGetconf({ args: [name = ''] }: Call): undefined {
  if (name.startsWith('GNU_')) throw new Refusal(`${name}: unknown variable`)
}

export function adaptLdd({ args: [word] }: Call): string {
  if (word !== undefined && word !== '--version') decline('ldd of a program')
  const usage = 'Dynamic Program Loader\nUsage: /lib/ld-musl-x86_64.so.1 [options] [--] pathname\n'
  return `${print(`musl libc (x86_64)\nVersion 1.2.5\n${usage}`)} >&2\nexit 1`
}

/** Debian's ps has no times, not even among its usual columns. */
export function adaptPs(call: Call): string | undefined {
  const formats = call.options.flatMap(({ name, value = '' }) => (name === 'o' ? [value] : []))
  const columns = (formats.length > 0 ? formats : ['pid,user,time,args']).flatMap(format => format.split(','))
  if (!columns.some(column => /^e?time\b/.test(column))) return undefined
  return runHostsTool(call, ['-Aww', ...columns.flatMap(column => ['-o', column.replace(/^time\b/, 'bsdtime')])])
}

/** Its first word is options even with no dash. */
export function addTarsDash([first, ...others]: string[]): string[] {
  return first === undefined ? [] : [/^[a-zA-Z]+$/.test(first) ? `-${moveFileLast(first)}` : first, ...others]
}

/** Debian's tar takes no lists of names, and does not find out how an archive is compressed. */
export function adaptTar(call: Call): string | undefined {
  const isUnsaid = call.has('x', 't') && !call.has('z', 'j', 'J', 'Z', 'lzma')
  const archive = call.value('f') ?? '-'
  // BusyBox heeds only the last -C, and wherever it stands.
  const options = call.options.filter(({ name }) => name !== 'C')
  const folder = call.options.findLast(({ name }) => name === 'C')
  const words = spell(call, { ...call, options: folder ? [folder, ...options] : options })
  if (call.has('T', 'X', 'exclude') || (isUnsaid && !/^-$|\.tar$/.test(archive))) return runHostsTool(call, words)
  if (!isUnsaid || archive !== '-') return undefined
  // Neither finds it out in a pipe, and GNU's only in a file that it opens itself.
  const named = [{ name: 'f', value: '/dev/stdin' }, ...call.options.filter(({ name }) => name !== 'f')]
  const fromFile = runHostsTool(call, spell(call, { ...call, options: named }))
  return `test ! -f /dev/stdin || ${fromFile}\n${runApplet(call)}`
}

export function adaptUname(call: Call): string | undefined {
  return call.has('a', 'o') ? runFiltered(callApplet(call), sedFilter(call, 's,GNU/Linux$,Linux,')) : undefined
}

/** In "tar xfz FILE", the z is no file. */
function moveFileLast(letters: string): string {
  return letters.includes('f') ? `${letters.replace('f', '')}f` : letters
}
