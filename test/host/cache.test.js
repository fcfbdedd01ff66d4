import { chmodSync } from 'node:fs'
import t from 'tap'
import { filterByStart, remember } from '../../dist/harness/host/cache.js'
import { makeProject } from '../support/project.js'

const project = makeProject(t, { tool: 'old' })
process.env.XDG_CACHE_HOME = project.path('cache')
const ask = answer => remember('question', [project.path('tool')], () => answer)

t.strictSame([ask('first'), ask('second')], ['first', 'first'], 'an answer is kept')
project.write('tool', 'a new release')
t.equal(ask('third'), 'third', 'until its program changes')
const listScripts = () =>
  filterByStart('scripts', [project.path('tool'), project.path('dangling')], 2, start => start === '#!')
t.strictSame(listScripts(), [], 'a search of programs is kept too')
project.write('tool', '#!/bin/sh')
t.strictSame(listScripts(), [project.path('tool')], 'until one is edited in place')
project.write('cache/shport/answers.json', '{"cut')
t.equal(ask('fourth'), 'fourth', 'a damaged cache counts as none')
chmodSync(project.path('cache/shport'), 0o777)
t.equal(ask('fifth'), 'fifth', 'and so does one that others may write')
