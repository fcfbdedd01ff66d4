// The tars of OpenBSD, illumos and Solaris, which have no long options. GNU's tar does their work.
import { quote } from '../../../base/shell-quote.js'
import type { SystemName } from '../../quirk.js'
import { gnu, runTool } from '../../wrapper/code.js'
import { decline, Refusal, refuseIf, type Call } from '../../wrapper/model.js'
import type { Option } from '../../wrapper/options.js'
import { note } from '../../wrapper/record.js'
import { exitWith } from '../shared/file-steps.js'

const tapes: Partial<Record<SystemName, string>> = { openbsd: '/dev/rst0', illumos: '/dev/rmt/0' }
const openbsdLetters = { L: '-h', N: '--numeric-owner', X: '--one-file-system' }
/** By an archive's first bytes, in octal. */
const complaints = {
  '037 213': 'gzip; use the -z option to decompress it',
  '037 235': 'compress; use the -Z option to decompress it',
  '102 132 150': 'bzip2; use the -j option to decompress it',
  '375 067 172': 'xz',
}

export function translateClassic(call: Call): string {
  if (call.holds('tar/letters-in-one-word') && hasStrayLetters(call.args, call.options)) {
    throw new Refusal('all function letters and modifiers must be in the first argument')
  }
  const archive = call.value('f') ?? call.caller.variable('TAPE')
  if (!archive) refuseIf(call, 'tar/default-is-a-tape', `${tapes[call.system]}: No such file or directory`)
  const isWriting = call.has('c', 'r', 'u')
  if (!isWriting && call.system !== 'solaris' && call.operands.some(word => /^-[CI]$/.test(word))) {
    decline('tar with -C or -I after the name of a member')
  }
  const lists = call.options.flatMap(({ name, value = '' }) => (name === 'I' ? ['-T', value] : []))
  const operands = call.operands.map(word => {
    if (isWriting && /^-[CI]$/.test(word)) return word.replace('I', 'T')
    return word.startsWith('-') ? `./${word}` : word
  })
  const options = call.system === 'openbsd' ? spellForOpenbsd(call, isWriting) : call.gnuOptions('I')
  return (isWriting ? '' : refuseCompressed(call, archive ?? '-')) + runTool(call, [...options, ...lists, ...operands])
}

/** A letter stands outside the first word, or -C or -I inside it. */
export function hasStrayLetters([first = '']: readonly string[], options: readonly Option[]): boolean {
  const count = first.replace(/^-/, '').length
  return first !== '--' && options.some(({ name }, index) => 'CI'.includes(name) === index < count)
}

/** -O and -o ask for the old format, which matters only when writing. */
function spellForOpenbsd(call: Call, isWriting: boolean): string[] {
  return [
    ...call.gnuOptions('I', 'O', 'o', ...Object.keys(openbsdLetters)),
    ...Object.entries(openbsdLetters).flatMap(([letter, word]) => (call.has(letter) ? [word] : [])),
    ...(isWriting && call.has('O', 'o') ? ['--format=v7'] : []),
    ...(isWriting ? [] : ['--wildcards']),
  ]
}

/** From a pipe, GNU's tar refuses such an archive too. */
function refuseCompressed(call: Call, archive: string): string {
  if (archive === '-' || call.has('z', 'j', 'Z') || !call.mayShow('tar/needs-z')) return ''
  const branches = Object.entries(complaints).map(
    ([start, text]) =>
      `' ${start}'*) ${note('tar/needs-z', call)}; ${exitWith(call, `input compressed with ${text}`)} ;;`,
  )
  const start = `test -f ${quote(archive)} && ${gnu(call, 'od', '-An', '-N3', '-to1', '--', archive)}`
  return `case $(${start}) in\n${branches.join('\n')}\nesac\n`
}
