// The project's own workflows, against the command line and the systems' tables.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { parse } from 'yaml'
import { listPackages } from '../../dist/harness/ci/packages.js'
import { createProgram } from '../../dist/harness/cli/program.js'
import { systems } from '../../dist/shims/systems/systems.js'
import { packageRoot } from '../support/project.js'
import { lintWorkflow } from './actionlint.js'

const folder = join(packageRoot, '.github/workflows')
const texts = Object.fromEntries(readdirSync(folder).map(name => [name, readFileSync(join(folder, name), 'utf8')]))
const { jobs } = parse(texts['calibrate.yml'])
const compared = jobs.compare.strategy.matrix.system
const shportCall = /(?<=--no-install shport ).*?(?= >|$)/gm

for (const [name, text] of Object.entries(texts)) {
  t.test(`${name} is valid, and can only read`, async t => {
    const workflow = parse(text)
    t.strictSame(lintWorkflow(text), [])
    t.strictSame(workflow.permissions, { contents: 'read' })
    for (const [id, { permissions, steps }] of Object.entries(workflow.jobs)) {
      const checkout = steps.find(({ uses }) => uses?.startsWith('actions/checkout@'))
      t.strictSame([permissions, checkout.with['persist-credentials']], [undefined, false], id)
    }
  })
}

t.test('every call of shport parses', async t => {
  const calls = Object.values(texts).flatMap(text => text.match(shportCall) ?? [])
  t.ok(calls.length > 0)
  for (const call of calls) t.doesNotThrow(() => parseCall(call), call)
  t.throws(() => parseCall('calibrate --agianst macos'), /option/, 'and a wrong one would not')
})

t.test('each real system is of the release that is simulated', async t => {
  const { macos, alpine, ...others } = systems
  t.match(jobs['ask-macos']['runs-on'], `macos-${parseInt(macos.release)}-`)
  t.match(texts['calibrate.yml'], `--on image:alpine:${alpine.release} `)
  for (const name of compared.filter(system => system in others)) {
    const step = jobs.compare.steps.find(({ uses }) => uses === `vmactions/${name}-vm@v1`)
    t.equal(`${step.with.release}.0`, others[name].release, name)
  }
})

t.test('the programs that those simulations run are installed', async t => {
  const [installed] = /(?<=--no-install-recommends ).*/.exec(texts['calibrate.yml'])
  t.strictSame(installed.split(' '), listPackages(compared, { root: packageRoot, settings: {} }))
})

/** Without running it. */
function parseCall(call) {
  const program = createProgram()
  for (const command of program.commands) command.action(() => {}).configureOutput({ writeErr() {} })
  program.parse(call.replaceAll('"$SYSTEM"', compared[0]).split(' '), { from: 'user' })
}
