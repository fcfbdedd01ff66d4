// What a polyfill's wrapper starts: node main.js TOOL [ARG...]
import { fileURLToPath } from 'node:url'
import { readArguments, readEnvironment } from '../own-bytes.js'
import { restoreDefault } from './process/system-calls.js'

const [tool, ...args] = readArguments()
const locate = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

// Node would answer this signal by starting its debugger.
restoreDefault('SIGUSR1')

if (tool === 'awk') process.exitCode = (await import('./awk/main.js')).runAwk(args)
if (tool === 'bsd-text') process.exitCode = await (await import('./bsd-text/main.js')).runBsdText(args)
if (tool === 'date') process.exitCode = (await import('./date/main.js')).runDate(args)
if (tool === 'zipinfo') process.exitCode = await (await import('./zipinfo/main.js')).runZipinfo(args)
if (tool === 'perl') {
  const [, inherited = '', ...words] = args
  const { runPerl } = await import('./perl/main.js')
  const paths = {
    module: process.argv[3] ?? '',
    library: locate('../../polyfills/perl/lib'),
    watcher: locate('perl/watcher.js'),
  }
  process.exit(await runPerl({ words, environment: readEnvironment(), inherited: [...inherited].map(Number), paths }))
}
