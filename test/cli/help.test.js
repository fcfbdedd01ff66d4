// The help is written out, so that it loads fast. This holds it to the tables.
import t from 'tap'
import { builtInLayers } from '../../dist/harness/platform/layers.js'
import { makeProject } from '../support/project.js'

t.test('the help of platforms names every built-in layer', async t => {
  const { stdout } = await makeProject(t).shport(['platforms', '--help'])
  const named = stdout.match(/[\w-]+/g)
  t.same(
    [...builtInLayers.keys()].filter(name => !named.includes(name)),
    [],
  )
})
