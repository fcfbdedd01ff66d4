// Reads the TAP of `npm test`, shows what failed or skipped, and ends with the counts of assertions.
import { Parser } from 'tap-parser'

const counts = { pass: 0, fail: 0, skip: 0 }
const parser = new Parser()
for (const status of Object.keys(counts)) {
  parser.on(status, ({ fullname, diag, skip }) => {
    counts[status] += 1
    if (status !== 'pass')
      console.log(`${status.toUpperCase()} ${fullname}\n${skip || diag?.diff || JSON.stringify(diag, undefined, 2)}`)
  })
}
parser.on('complete', ({ ok }) => {
  console.log(`${counts.pass} passed, ${counts.fail} failed${counts.skip > 0 ? `, ${counts.skip} skipped` : ''}`)
  process.exitCode = ok && counts.pass > 0 ? 0 : 1
})
process.stdin.pipe(parser)
