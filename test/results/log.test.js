import t from 'tap'
import { createFormatContext } from '../../dist/harness/results/format-context.js'
import { decodeLogPath, Log } from '../../dist/harness/results/log.js'
import { makeProject } from '../support/project.js'

t.test('each log has a path of its own, which an artifact may hold', async t => {
  const project = makeProject(t)
  const files = [...'":<>|*?\r\n', '%3A', '%253A', '\udc80', '\udc81']
    .map(mark => `t/a${mark}.t`)
    .concat('../x', '%2E%2E/x', 't/b', 't/b.log/c', 't/b.attempt-1')
  const pairs = ['a:b', 'a%3Ab'].flatMap(platform => files.map(file => [platform, file]))
  const paths = pairs.map(pair => {
    const log = new Log(project.root, ...pair)
    log.write(Buffer.from(JSON.stringify(pair)))
    log.close()
    return log.path
  })
  t.same(
    paths.filter(path => /["<>:|*?\r\n]|\.\.\/|\.attempt-1/.test(path)),
    [],
  )
  t.same(
    paths.map(path => decodeLogPath(path.slice(0, -'.log'.length))),
    pairs.map(pair => `logs/${pair.join('/')}`),
  )
  t.equal(decodeLogPath('t/100%41.t'), 't/100%41.t')
  t.same(
    paths.map(path => JSON.parse(project.read(path))),
    pairs,
  )
})

t.test('a log whose path was not encoded still opens', async t => {
  const project = makeProject(t, { 'logs/a:b/t/50%?.t.log': 'kept' })
  t.equal(
    createFormatContext({ platforms: [], files: [] }, { folder: project.root }).readLog('logs/a:b/t/50%?.t.log'),
    'kept',
  )
})
