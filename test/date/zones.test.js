// The loader of zones, as a process that serves many callers uses it.
import t from 'tap'
import { writeFileSync } from 'node:fs'
import { loadHostZone } from '../../dist/shims/polyfills/time/load-zone.js'
import { makeProject } from '../support/project.js'

/** A file of version 1, with one period and no changes. */
function makeZoneFile(offset) {
  const data = Buffer.alloc(54)
  data.write('TZif')
  data.writeUInt32BE(1, 36)
  data.writeUInt32BE(4, 40)
  data.writeInt32BE(offset, 44)
  data.write('ABC', 50)
  return data
}

t.test('a zone comes from the folder that is given, as its file is now', async t => {
  const project = makeProject(t, { 'east/Here': { text: makeZoneFile(60) }, 'west/Here': { text: makeZoneFile(-60) } })
  const offsetIn = folder => loadHostZone('Here', folder && project.path(folder))(0).offset
  process.env.TZDIR = project.path('east')
  t.same([offsetIn('east'), offsetIn('west'), Math.abs(offsetIn(undefined))], [60, -60, 0])
  writeFileSync(project.path('east/Here'), makeZoneFile(120))
  t.equal(offsetIn('east'), 120)
})
