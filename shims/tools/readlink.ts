import { quote } from '../../base/shell-quote.js'
import { bsdSource, fileCmds, freebsdSource } from '../systems/sources.js'
import { bsd } from '../where.js'
import { gnu, runAsGiven } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { note } from '../wrapper/record.js'
import { file, forEachFile, markFailed } from './shared/file-steps.js'

export const readlink: ToolModel = {
  grammars: {
    macos: { short: 'fn', since: { f: '12.3' }, source: fileCmds('stat') },
    freebsd: { short: 'fn', source: freebsdSource('stat') },
  },
  effects: { translated: 'f n' },
  insteadOf: {
    '-f': 'Use cd -P and pwd.',
    '-e': 'Use cd -P and pwd.',
    '-m': 'Use cd -P and pwd.',
  },
  quirks: [
    {
      id: 'readlink/path-must-exist',
      on: bsd,
      source: bsdSource('stat/stat.c'),
      explanation: "{system}'s readlink -f fails if the last part of the path does not exist.",
      portable: "Resolve the folder with cd -P and pwd, and add the file's name.",
    },
  ],
  translate,
}

function translate(call: Call): string {
  const { operands } = call
  // It looks at standard input, which is no link.
  if (operands.length === 0) return 'exit 1'
  const mustExist = call.has('f') && call.mayShow('readlink/path-must-exist')
  // GNU's ignores -n for several files.
  const takesAll = operands.length === 1 || !call.has('n')
  if (takesAll && !mustExist) return runAsGiven(call)

  // Of a link to nothing it prints as much as it could resolve, and fails.
  const fail = `${note('readlink/path-must-exist', call)}; ${markFailed}; test -h ${file} || continue`
  const read = `${gnu(call, 'readlink', ...call.gnuOptions(), '--')} ${file} || ${markFailed}`
  const oneByOne = forEachFile(operands, mustExist ? `test -e ${file} || { ${fail}; }\n${read}` : read)
  const allExist = operands.map(path => `test -e ${quote(path)}`).join(' && ')
  return takesAll ? `${allExist} && ${runAsGiven(call)}\n${oneByOne}` : oneByOne
}
