// md5, sha1, sha256 and sha512, as BSD has them.
import { quote } from '../../base/shell-quote.js'
import type { Quirk } from '../quirk.js'
import { freebsdSource, textCmds } from '../systems/sources.js'
import { gnu, print } from '../wrapper/code.js'
import type { Grammars } from '../wrapper/grammar.js'
import type { Call, ToolModel } from '../wrapper/model.js'

const labelQuirk: Quirk = {
  id: 'md5/s-prints-a-label',
  on: { macos: '<15' },
  source: 'Apple text_cmds-88 and 199, md5/md5.c',
  explanation: "{system}'s md5 -s prints the string before its digest, where later releases print the digest alone.",
  portable: 'Add -q.',
}

const bsdLong = 'check=/c passthrough/p quiet/q reverse/r string=/s time-trial/t self-test/x'

const grammars: Grammars = {
  macos: { short: 'bc:pqrs:tx', long: bsdLong, permutes: true, source: textCmds('md5') },
  freebsd: { short: 'bc:pqrs:tx', long: bsdLong, permutes: true, source: freebsdSource('md5') },
}

export const md5 = modelDigest('md5')
export const sha1 = modelDigest('sha1')
export const sha256 = modelDigest('sha256')
export const sha512 = modelDigest('sha512')

function modelDigest(name: string): ToolModel {
  return { grammars, quirks: [labelQuirk], program: `${name}sum`, translate }
}

function translate(call: Call): string {
  const sum = gnu(call, `${call.tool}sum`)
  const ofStrings = call.options
    .filter(({ name }) => name === 's')
    .map(({ value = '' }) => {
      const label = call.shows(labelQuirk.id) ? `"${value}"` : undefined
      return printDigest(call, `${print(value)} | ${sum}`, label)
    })
  const ofFiles = call.operands.map(file => printDigest(call, `${sum} <${quote(file)}`, file))
  const steps = [...ofStrings, ...ofFiles]
  if (steps.length === 0) steps.push(call.has('p') ? passThrough(call, sum) : printDigest(call, sum))
  return ['_shport_status=0', ...steps, 'exit "$_shport_status"'].join('\n')
}

function passThrough(call: Call, sum: string): string {
  const steps = [
    `_shport_copy=$(${gnu(call, 'mktemp')})`,
    `${gnu(call, 'tee')} "$_shport_copy" >&9`,
    `${sum} <"$_shport_copy"`,
    `${gnu(call, 'rm')} "$_shport_copy"`,
  ]
  return `exec 9>&1\n${printDigest(call, steps.join(' && '))}`
}

function printDigest(call: Call, command: string, label?: string): string {
  const expected = call.value('c')?.toLowerCase()
  return `if _shport_digest=$(${command})
then
_shport_digest=\${_shport_digest%% *}
printf '%s\\n' ${formatLine(call, label)}
${expected === undefined ? '' : `test "$_shport_digest" = ${quote(expected)} || _shport_status=2`}
else _shport_status=1
fi`
}

function formatLine(call: Call, label: string | undefined): string {
  const digest = '"$_shport_digest"'
  if (label === undefined || call.has('q')) return digest
  return call.has('r') ? digest + quote(` ${label}`) : quote(`${call.tool.toUpperCase()} (${label}) = `) + digest
}
