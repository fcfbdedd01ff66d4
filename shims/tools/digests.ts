// md5, sha1, sha256 and sha512, as BSD has them.
import type { Quirk } from '../quirk.js'
import { quote } from '../../base/shell-quote.js'
import { gnu } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'

const labelQuirk: Quirk = {
  id: 'md5/s-prints-a-label',
  on: { macos: '<15' },
  source: 'Apple text_cmds-88 and 199, md5/md5.c',
  explanation: "{system}'s md5 -s prints the string before its digest, where later releases print the digest alone.",
  portable: 'Add -q.',
}

export function modelDigest(name: string): ToolModel {
  return { quirks: [labelQuirk], program: `${name}sum`, grammarOf: 'md5', shell: ['never-plain'], translate }
}

function translate(call: Call): string {
  const sum = gnu(call, `${call.tool}sum`)
  const expected = call.value('c')?.toLowerCase()
  const describe = (label: string | undefined): string => {
    if (label === undefined || call.has('q')) return '"$_digest"'
    return call.has('r')
      ? `"$_digest "${quote(label)}`
      : `${quote(`${call.tool.toUpperCase()} (${label}) = `)}"$_digest"`
  }
  const step = (command: string, label?: string): string => `if _digest=$(${command})
then _digest=\${_digest%% *}; printf '%s\\n' ${describe(label)}${expected === undefined ? '' : `; test "$_digest" = ${quote(expected)} || _status=2`}
else _status=1
fi`
  const strings = call.options
    .filter(({ name }) => name === 's')
    .map(({ value = '' }) =>
      step(`printf %s ${quote(value)} | ${sum}`, call.shows(labelQuirk.id) ? `"${value}"` : undefined),
    )
  const files = call.operands.map(file => step(`${sum} <${quote(file)}`, file))
  const input = step(
    call.has('p')
      ? `_copy=$(${gnu(call, 'mktemp')}) && ${gnu(call, 'tee')} "$_copy" >&9 && ${sum} <"$_copy" && ${gnu(call, 'rm')} "$_copy"`
      : sum,
  )
  return [
    '_status=0',
    'exec 9>&1',
    ...(strings.length + files.length > 0 ? [...strings, ...files] : [input]),
    'exit $_status',
  ].join('\n')
}
