// Differences that the recordings do not cover. cases/ has a file for each tool, with rows for each platform.
// A row is a script, its output (false if it fails), and a quirk that must fire.
import { readdirSync } from 'node:fs'
import t from 'tap'
import { readTarget } from '../../dist/harness/platform/system-layer.js'
import { readDeclined } from '../../dist/shims/not-simulated.js'
import { describeQuirk } from '../../dist/shims/tools/catalogue.js'
import { needsGnuTools } from '../support/needs.js'
import { runScripts } from '../support/scripts.js'

const folder = new URL('cases/', import.meta.url)
const rowsByPlatform = {}
for (const name of readdirSync(folder)) {
  const { default: cases } = await import(new URL(name, folder))
  for (const [platform, rows] of Object.entries(cases)) (rowsByPlatform[platform] ??= []).push(...rows)
}

for (const [platform, rows] of Object.entries(rowsByPlatform)) {
  t.test(platform, needsGnuTools('perl', 'unzip', 'zipinfo', 'tar', 'gzip', 'patch', 'ps'), async t => {
    const results = await runScripts(
      t,
      platform,
      rows.map(([script]) => script),
    )
    rows.forEach(([script, output, quirk], index) => {
      const { status, stdout, quirks } = results[index]
      t.strictSame([status === 0 && stdout, quirk && quirks.find(id => id === quirk)], [output, quirk], script)
    })
    t.strictSame(
      results
        .flatMap(({ quirks }) => quirks)
        .filter(id => !readDeclined(id) && !describeQuirk(id, readTarget(platform))),
      [],
      'each quirk that fired can be explained',
    )
  })
}
