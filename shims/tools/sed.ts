import { readFileSync } from 'node:fs'
import { toPath } from '../../base/bytes.js'
import { quote, quoteCommand } from '../../base/shell-quote.js'
import { gnu, refuseIf, runWith } from '../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { dashQuirk, takeDashAsFile } from './dash-operand.js'
import { statLink } from './file-status.js'
import { regexQuirks } from './regex.js'
import { sedQuirks } from './sed-facts.js'
import { endOfPart, translateScript } from './sed-script.js'

export const sed: ToolModel = {
  quirks: [...sedQuirks, ...regexQuirks, dashQuirk],
  respell: { a: [], H: [], l: ['-u'] },
  hardOptions: 'fI',
  shell: ['regex', 'sed'],
  translate,
}

function translate(call: Call): string {
  const suffix = call.value('i') ?? call.value('I')
  if (suffix !== undefined && !call.args.some(word => /^-[A-Za-z]*[iI]./s.test(word)))
    call.shows('sed/i-takes-a-suffix')
  const given = call.options
    .filter(({ name }) => name === 'e' || name === 'f')
    .map(({ name, value = '' }) => (name === 'e' ? value : readScriptFile(value)))
  const files = takeDashAsFile(given.length > 0 ? call.operands : call.operands.slice(1), call)
  const script = (given.length > 0 ? given : call.operands.slice(0, 1))
    .map(part => `${part}\n`)
    .join(call.holds('sed/text-stays-in-its-option') ? endOfPart : '')

  const isQuiet = call.has('n') || /^#n(?:\n|$)/.test(script)
  const syntax = { extended: call.has('E', 'r'), enhanced: call.has('H'), errorStatus: 1 }
  const options = [
    ...call.gnuOptions('e', 'f', 'i', 'I', 'n'),
    ...(isQuiet ? ['-n'] : []),
    '-e',
    translateScript(script, syntax, isQuiet, call),
  ]
  if (suffix === undefined) {
    const input = files.length > 0 && call.holds('sed/drops-unfinished-line') ? files : undefined
    // _run drops an unfinished line from standard input only.
    if (input)
      return `${gnu(call, 'cat', '--', ...input)} | { _files=0; ${runWith(options, [])}; } && ${input.map(file => `test -r ${quote(file)}`).join(' && ')}`
    return `_files=${files.length}\n${runWith(options, files)}`
  }

  if (files.length === 0) throw new Refusal('-I or -i may not be used with stdin')
  const link = files.find(file => statLink(file)?.isSymbolicLink())
  if (link) refuseIf(call, 'sed/i-refuses-symlinks', `${link}: in-place editing only works for regular files`)
  const edit = `"$_real" ${quoteCommand([`-i${suffix}`, ...options, '--', ...files])}`
  return call.holds('sed/adds-final-newline')
    ? `${edit} && ${gnu(call, 'sed', '-i', '$a\\', '--', ...files)}`
    : `exec ${edit}`
}

function readScriptFile(path: string): string {
  try {
    return readFileSync(path === '-' || path === '/dev/stdin' ? 0 : toPath(path), 'latin1').replace(/\n$/, '')
  } catch {
    throw new Refusal(`${path}: No such file or directory`)
  }
}
