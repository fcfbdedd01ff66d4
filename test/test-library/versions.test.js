// The library compares versions in sh. semver is the reference.
import semver from 'semver'
import t from 'tap'
import { readRange } from '../../dist/harness/config/prereq-names.js'
import { executable, makeProject } from '../support/project.js'

const banners = {
  apple: ['git version 2.39.5 (Apple Git-154)', '2.39.5'],
  windows: ['git version 2.50.0.windows.1', '2.50.0'],
  candidate: ['git version 2.48.0-rc1', '2.48.0'],
  built: ['git version 2.47.1.315.gdeadbee.dirty', '2.47.1'],
  perlish: ['This is perl 5, version 36, subversion 0 (v5.36.0)', '5.36.0'],
  short: ['tool 2.9. All rights reserved', '2.9.0'],
  bzip9: ['bzip9 590 (regular expressions)', '590.0.0'],
}
const bounds = ['2', '2.9', '2.39.5', '2.48', '2.50.1']
const ranges = [
  ...['<', '<=', '=', '>=', '>'].flatMap(operator => bounds.map(bound => operator + bound)),
  '>=2.31<2.48',
]

t.test('ranges hold where semver says that they do', async t => {
  const project = makeProject(
    t,
    Object.fromEntries(
      Object.entries(banners).map(([tool, [banner]]) => [`bin/${tool}`, executable(`#!/bin/sh\necho '${banner}'\n`)]),
    ),
  )
  const questions = Object.entries(banners).flatMap(([tool, [, version]]) =>
    ranges.map(range => ({ name: tool + range, version })),
  )
  const { stdout } = await project.shport(['prereqs', '--json', ...questions.map(({ name }) => name)], {
    env: { PATH: `${project.path('bin')}:${process.env.PATH}` },
  })
  t.strictSame(
    JSON.parse(stdout).prereqs.map(({ name, results, versions }) => [name, results.host, versions.host]),
    questions.map(({ name, version }) => [name, semver.satisfies(version, readRange(name)), version]),
  )
})
