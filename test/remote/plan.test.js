// What is said of a real platform before anything is reached.
import t from 'tap'
import { planPlatform } from '../../dist/harness/platform/make-plan.js'
import { MarkReader } from '../../dist/harness/remote/marks.js'
import { uniteRemotes } from '../../dist/reports/remote.js'
import { checks, makeProject } from '../support/project.js'

const plan = (name, platforms) => () => planPlatform(name, { from: '/', root: '/', settings: { platforms } })

t.test('a name that is no host or image is refused', async t => {
  for (const name of ['ssh:-oProxyCommand=false', 'ssh:', 'ssh:a b', 'ssh:a\x1b'])
    t.throws(plan(name), /is not the name of a host/, JSON.stringify(name))
  for (const name of ['image:--privileged', 'image:', 'image:a/../b'])
    t.throws(plan(name), /is not the name of an image/)
  t.throws(plan('own', { own: { ssh: ['mini', '-v'] } }), /"-v" is not the name of a host.*the host last/)
  t.throws(plan('own', { own: { ssh: ['mini'], image: 'a' } }), /both "image" and "ssh"/)
  t.throws(plan('own', { own: { setup: ['make'] } }), /has "setup", so it needs "image" or "ssh"/)
})

t.test("a layer that can't be stacked is refused with the cause", async t => {
  for (const layer of ['macos', 'macos@11', 'busybox', 'polyfills', 'gnu'])
    t.throws(plan(`image:a+${layer}`), /can't be stacked on a real platform, since it is made of this machine's/, layer)
  t.throws(plan('ssh:a+with-gawk'), /lends one of this machine's programs.*"setup"/)
  t.throws(plan('ssh:a+image:b'), /only one place/)
  t.throws(plan('no-awk+ssh:a'), /Put it first/)
  t.throws(plan('own', { own: { image: 'a', extends: ['macos'] } }), /"macos" can't be stacked/)
})

t.test('commands that need a simulation say so, and a missing engine is an error of that column', async t => {
  const project = makeProject(t, {
    't/a.t': `${checks('true')}sed -s p /dev/null\n`,
    'shport.toml': 'on = ["host", "box"]\n[platforms.box]\nimage = "localhost/box"',
  })
  const env = { SHPORT_ENGINE: 'no-such-engine' }
  t.match(await project.shport(['why', '--on', 'box', 't/a.t']), { exitCode: 2, stderr: /"box" is a real platform/ })
  t.match(await project.shport(['lint', '--on', 'box', 't']), { exitCode: 2, stderr: /"box" is real/ })
  t.match(await project.shport(['lint', 't']), { exitCode: 1, stdout: /sed\/no-s/ })
  t.match(await project.shport(['platforms'], { env }), { stdout: /^box +real +no +SHPORT_ENGINE names/m })
  t.match((await project.run([], { env })).report.files[0].runs.box, { status: 'error', reason: /no-such-engine/ })
})

t.test('marks are found wherever a stream is cut, and all other bytes pass', async t => {
  const stream = Buffer.from('a@m@@mark exit 3\nb@ma\n@mark file é x\n@mark end\n')
  for (let size = 1; size <= stream.length; size++) {
    let seen = ''
    const reader = new MarkReader('@mark', {
      onText: text => (seen += text),
      onMessage: (word, rest) => (seen += `<${word}:${rest}>`),
    })
    for (let start = 0; start < stream.length; start += size) reader.write(stream.subarray(start, start + size))
    t.equal(seen, 'a@m@<exit:3>b@ma\n<file:é x><end:>', `in pieces of ${size}`)
  }
})

t.test('a merged column names each image that its parts met', async t => {
  const parts = [{ image: 'a' }, { image: 'a', digest: '1 or 2' }, undefined, { image: 'a', digest: '2' }]
  t.strictSame(uniteRemotes(parts), { image: 'a', digest: '1 or 2' })
})
