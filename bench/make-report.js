// Reports of Git's size, and of ten times that.
import { createRandom } from '../test/support/random.js'

export const sizes = [
  { files: 1000, cases: 30 },
  { files: 10_000, cases: 30 },
]
export const platforms = ['host', 'no-perl', 'no-zipinfo', 'macos', 'freebsd', 'solaris', 'posix', 'busybox'].map(
  name => ({ name, simulated: name !== 'host' }),
)
const words =
  'add branch clone commit diff empty fetch file index keeps log merge name object pack path refuses remote tag the tree with without'.split(
    ' ',
  )

/** One case in ten has one of 40 prerequisites, and one in 200 fails somewhere with output of its own. */
export function makeReport({ files, cases }) {
  const { below } = createRandom(1)
  const onEach = make => Object.fromEntries(platforms.map(({ name }, index) => [name, make(name, index)]))
  function makeCase() {
    const prereq = below(10) === 0 && below(40) + 1
    const failsOn = below(200 * platforms.length)
    return {
      name: Array.from({ length: 8 }, () => words[below(words.length)]).join(' '),
      results: onEach((_, index) => {
        if (index === failsOn) return { status: 'fail', output: `expected ${below(1e6)}\n`.repeat(20) }
        return (prereq * 37) & (1 << index)
          ? { status: 'skip', reason: `missing PREREQ_${prereq}`, missing: [`PREREQ_${prereq}`] }
          : { status: 'pass' }
      }),
    }
  }
  return {
    format: 1,
    platforms,
    files: Array.from({ length: files }, (_, index) => {
      const rows = Array.from({ length: cases }, makeCase)
      const runs = onEach(name => ({
        status: rows.some(({ results }) => results[name].status === 'fail') ? 'fail' : 'pass',
        ms: below(9000),
      }))
      return { path: `t/t${index}-${words[below(words.length)]}.sh`, runs, cases: rows }
    }),
  }
}
