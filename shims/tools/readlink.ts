import { quote } from '../../base/shell-quote.js'
import { everyBsdSource, fileCmds, freebsdSource, netbsdSource, openbsdSource } from '../systems/sources.js'
import { bsd, everyBsd } from '../where.js'
import { gnu, runAsGiven } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { note } from '../wrapper/record.js'
import { exitUsage, file, forEachFile, markFailed } from './shared/file-steps.js'

const openbsd = openbsdSource('readlink/readlink.c', '2019')

export const readlink: ToolModel = {
  grammars: {
    macos: { short: 'fn', since: { f: '12.3' }, source: fileCmds('stat') },
    freebsd: { short: 'fn', source: freebsdSource('stat') },
    openbsd: { short: 'fn', source: openbsd },
    netbsd: { short: 'fnqsv', source: netbsdSource('stat/stat.c') },
  },
  effects: { alike: 'q s v', translated: 'f n' },
  insteadOf: {
    '-f': 'Use cd -P and pwd.',
    '-e': 'Use cd -P and pwd.',
    '-m': 'Use cd -P and pwd.',
  },
  quirks: [
    {
      id: 'readlink/path-must-exist',
      on: everyBsd,
      source: `${everyBsdSource('stat/stat.c')}; ${openbsdSource('the tests of realpath(3)', '2019')}`,
      explanation: "{system}'s readlink -f fails if the last part of the path does not exist.",
      portable: "Resolve the folder with cd -P and pwd, and add the file's name.",
    },
    {
      id: 'readlink/one-operand',
      on: { openbsd: '*' },
      isCertain: true,
      source: openbsd,
      explanation: "{system}'s readlink takes only one file.",
      portable: 'Call it in a loop.',
    },
  ],
  translate,
}

function translate(call: Call): string {
  const { operands } = call
  // It looks at standard input, which is no link.
  if (operands.length === 0) return 'exit 1'
  if (operands.length > 1 && call.shows('readlink/one-operand')) return exitUsage(call, '[-fn] file')
  const mustExist = call.has('f') && call.mayShow('readlink/path-must-exist')
  // GNU's ignores -n for several files.
  const takesAll = operands.length === 1 || !call.has('n')
  if (takesAll && !mustExist) return runAsGiven(call)

  // Of a link to nothing, FreeBSD's prints as much as it could resolve, and fails.
  const goOn = call.system in bsd ? `test -h ${file} || continue` : 'continue'
  const fail = `${note('readlink/path-must-exist', call)}; ${markFailed}; ${goOn}`
  const read = `${gnu(call, 'readlink', ...call.gnuOptions(), '--')} ${file} || ${markFailed}`
  const oneByOne = forEachFile(operands, mustExist ? `test -e ${file} || { ${fail}; }\n${read}` : read)
  const allExist = operands.map(path => `test -e ${quote(path)}`).join(' && ')
  return takesAll ? `${allExist} && ${runAsGiven(call)}\n${oneByOne}` : oneByOne
}
