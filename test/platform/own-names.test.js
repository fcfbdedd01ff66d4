// A config may have taken the name of a layer before that was built in.
import t from 'tap'
import { listPackages } from '../../dist/harness/ci/packages.js'
import { readPlatforms } from '../../dist/harness/lint/platforms.js'
import { planPlatform } from '../../dist/harness/platform/make-plan.js'
import { needsGnuTools } from '../support/needs.js'
import { checks, makeProject } from '../support/project.js'

const names = ['alpine', 'openbsd', 'netbsd', 'illumos', 'uutils', 'gnu']
const withPlatforms = platforms => ({ root: process.cwd(), settings: { platforms } })

t.test("the user's platform wins", async t => {
  const define = name => `[platforms.${name}]\ndescription = "mine"\nenv = { WHOSE = "mine" }\nabsent = ["zip"]\n`
  const project = makeProject(t, {
    'shport.toml': names.map(define).join(''),
    't/a.t': checks('test "$WHOSE" = mine && sed --version | grep -q sed'),
    'script.sh': '#!/bin/sh\nzip a b\nstat -c %s a\n',
  })
  const on = ['--on', names.join(',')]
  t.match(await project.run(on), { exitCode: 0 })

  const { findings } = JSON.parse((await project.shport(['lint', '--json', ...on, 'script.sh'])).stdout)
  t.same(
    findings.map(({ kind, platforms }) => [kind, platforms]),
    [['zip/absent', names]],
  )
  const { platforms } = JSON.parse((await project.shport(['platforms', '--json'])).stdout)
  t.same(
    platforms.filter(({ name }) => names.includes(name)).map(({ name, description }) => [name, description]),
    names.map(name => [name, 'mine']),
  )
  t.same(listPackages(names, withPlatforms(Object.fromEntries(names.map(name => [name, {}])))), [])
})

t.test('it may extend the built-in layer of its name', needsGnuTools(), async t => {
  const project = withPlatforms({ netbsd: { extends: ['netbsd+no-zip'] }, other: { extends: ['netbsd'] } })
  for (const name of ['netbsd', 'other']) {
    const plan = planPlatform(name, project)
    const [forLint] = readPlatforms([name], project)
    t.same([plan.target.system.name, plan.removedByName.has('zip')], ['netbsd', true])
    t.same([forLint.target.system.name, forLint.absent.has('zip')], ['netbsd', true])
    t.same(listPackages([name], project), listPackages(['netbsd'], withPlatforms({})))
  }
})

t.test('any other circle is still a mistake', async t => {
  const project = withPlatforms({ gnu: { extends: ['mine'] }, mine: { extends: ['gnu'] }, one: { extends: ['one'] } })
  for (const name of ['gnu', 'one']) {
    t.throws(() => planPlatform(name, project), /extends itself/)
    t.throws(() => readPlatforms([name], project), /extends itself/)
  }
})
