// A file that dies before its first result, as one of bats does when a "load" fails.
import t from 'tap'
import { listHeadlines } from '../../dist/reports/headlines.js'
import { makeProject } from '../support/project.js'

t.test('the reason agrees with the output, and the headline has its last line', async t => {
  const { report } = await makeProject(t, {
    'shport.toml': 'kind = "tap"\n',
    't/loud.t': '#!/bin/sh\necho first >&2\necho "# no helper" >&2\nexit 1\n',
    't/silent.t': '#!/bin/sh\nexit 1\n',
  }).run()
  t.strictSame(
    report.files.map(({ runs }) => runs.host.reason),
    ['it wrote only to standard error (exit status 1)', 'it printed nothing (exit status 1)'],
  )
  t.strictSame(
    listHeadlines(report, 5).map(({ what }) => what),
    ['no helper', 'it printed nothing (exit status 1)'],
  )
})
