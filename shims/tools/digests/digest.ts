// illumos's digest.
import { gnu, runFiltered, sedFilter } from '../../wrapper/code.js'
import { decline, Refusal, type Call, type ToolModel } from '../../wrapper/model.js'
import { isKnown } from '../../unknown.js'
import { noProgram } from '../shared/commands.js'
import { findAlgorithm, gnuPrograms } from './algorithms.js'

export const digest: ToolModel = {
  grammars: { illumos: { short: 'a:lv', usageStatus: 2, source: 'OpenSolaris cmd/cmd-crypto/digest/digest.c' } },
  effects: { translated: 'a v' },
  program: noProgram,
  uses: gnuPrograms,
  translate,
}

function translate(call: Call): string {
  const { operands } = call
  const name = call.value('a')
  if (name === undefined) throw new Refusal('usage: digest -l | [-v] -a <algorithm> [file...]', 2)
  if (!isKnown(name)) return ':'
  const algorithm = findAlgorithm(name)
  if (!algorithm?.isCommon) decline(`digest -a ${name}`)
  const showsNames = operands.length > (call.has('v') ? 0 : 1)
  const script = showsNames ? `s/^[^ ]+ /${call.has('v') ? `${algorithm.tool} ` : ''}/` : 's/.* //'
  return runFiltered(gnu(call, `${algorithm.tool}sum`, '--tag', '--', ...operands), sedFilter(call, script))
}
