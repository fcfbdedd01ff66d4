// A program in a user's "path" answers at its tool's absolute paths too, and a wrapper there still reaches the tool.
import { copyFileSync, mkdirSync, symlinkSync } from 'node:fs'
import t from 'tap'
import { needs, needsGnuTools, needsNamespaces } from '../support/needs.js'
import { asOrdinaryUser } from '../support/ordinary-user.js'
import { checks, executable, makeProject, runStatuses } from '../support/project.js'

const config = { 'shport.toml': '[platforms.mine]\npath = ["tools"]\n' }
const inNamespace = (...programs) => ({
  skip: needsGnuTools().skip || needsNamespaces('/usr/bin/sed', ...programs).skip,
})
// A loop would otherwise never end.
const timeout = 120_000

async function runOn(project, platform, script, options) {
  const { all } = await project.shport(['exec', '--on', platform, '--', 'sh', '-c', script], { timeout, ...options })
  return all.split('\n')
}

for (const platform of ['mine', 'macos+mine']) {
  t.test(`${platform}: a program answers by name, by path and on a reset PATH`, inNamespace(), async t => {
    const project = makeProject(t, { ...config, 'tools/sed': executable('#!/bin/sh\necho "$0"\n') })
    mkdirSync(project.path('real'))
    copyFileSync('/bin/echo', project.path('real/echo'))
    symlinkSync('../real/echo', project.path('tools/wc'))
    const script = 'sed; /usr/bin/sed; PATH=/usr/bin:/bin; sed; /usr/bin/wc compiled; : >tools/log && echo writable'
    const sed = project.path('tools/sed')
    const said = await runOn(project, platform, script)
    t.strictSame(
      said.map(line => line.replace(/^\/private/, '')),
      [sed, sed, sed, 'compiled', 'writable'],
    )
  })

  const callBacks = {
    'by its path': 'exec /usr/bin/sed "$@"',
    'in a pipeline': '/usr/bin/sed "$@" | cat',
    'with other arguments': 'exec /usr/bin/sed -e "$1" -e ""',
    'by a path that it puts together': 'exec "/usr/bin/${0##*/}" "$@"',
    'on another PATH': 'PATH=/usr/bin:/bin; exec sed -e "" -e "$@"',
    'in an empty environment': 'exec env -i PATH=/usr/bin:/bin sed "$@"',
  }
  for (const [how, call] of Object.entries(callBacks)) {
    t.test(`${platform}: a wrapper that calls the tool ${how} runs once`, inNamespace(), async t => {
      const wrapper = `#!/bin/sh -e\necho wrapped\n${call}\n`
      const project = makeProject(t, { ...config, 'tools/sed': executable(wrapper) })
      const script = 'for sed in sed /usr/bin/sed tools/sed; do echo a | $sed s/a/b/; done'
      t.strictSame(await runOn(project, platform, script), Array(3).fill(['wrapped', 'b']).flat())
      t.equal(project.read('tools/sed'), wrapper)
    })
  }

  t.test(`${platform}: a bash of the user's runs scripts, and those that they start`, inNamespace(), async t => {
    const project = makeProject(t, {
      ...config,
      'tools/bash': executable('#!/bin/bash\nexport ROUNDS=x$ROUNDS\nexec "${0%/*}/../real/bash" "$@"\n'),
      'outer': executable('#!/bin/bash\necho "$0 $ROUNDS"; f () { echo function; }; export -f f; ./inner\n'),
      'inner': executable('#!/bin/bash\necho "$0 $ROUNDS"; f\n'),
    })
    mkdirSync(project.path('real'))
    copyFileSync('/bin/bash', project.path('real/bash'))
    t.strictSame(await runOn(project, platform, './outer'), ['./outer x', './inner xx', 'function'])
  })

  for (const isolation of ['namespace', 'path']) {
    const given = isolation === 'path' ? needsGnuTools() : inNamespace()
    t.test(`${platform}, ${isolation}: a test's own #! line gets the user's program`, given, async t => {
      const project = makeProject(t, {
        ...config,
        'tools/bash': executable('#!/bin/sh\nMINE=yes exec /bin/bash "$@"\n'),
        't/a.t': checks('test "$MINE" = yes').replace('/bin/sh', '/bin/bash'),
      })
      const { report } = await project.run(['--on', platform, '--isolation', isolation])
      t.strictSame(runStatuses(report, platform), { 't/a.t': 'pass' })
    })
  }
}

t.test("on a system, a wrapper's own call gets that system's tool", inNamespace(), async t => {
  const project = makeProject(t, { ...config, 'tools/sed': executable('#!/bin/sh\nexec /usr/bin/sed "$@"\n') })
  t.match((await runOn(project, 'macos+mine', 'sed --version'))[0], /^sed: illegal option/)
})

t.test('a wrapper keeps its path when a package stands before it', inNamespace(), async t => {
  const project = makeProject(t, { ...config, 'tools/sed': executable('#!/bin/sh\necho wrapped; /usr/bin/sed "$@"\n') })
  const script = 'echo a | sed s/a/b/; echo a | /usr/bin/sed s/a/c/'
  t.strictSame(await runOn(project, 'macos+mine+with-sed', script), ['b', 'wrapped', 'c'])
})

t.test('a wrapper below a polyfill runs once', inNamespace('/bin/date'), async t => {
  const project = makeProject(t, {
    ...config,
    'tools/date': executable('#!/bin/sh\necho wrapped >&2; /bin/date "$@"\n'),
  })
  t.strictSame(await runOn(project, 'mine+polyfills', 'date +text'), ['wrapped', 'text'])
})

t.test('a wrapper that never passes its arguments on still comes to an end', inNamespace(), async t => {
  const wrapper = '#!/bin/sh\nexec "/usr/bin/${0##*/}" "$1;"\n'
  const project = makeProject(t, { ...config, 'tools/sed': executable(wrapper) })
  t.strictSame(await runOn(project, 'mine', 'echo a | sed s/a/b/'), ['b'])
})

t.test('a wrapper in Perl runs once, for an ordinary user too', inNamespace('/usr/bin/perl'), async t => {
  const wrapper = '#!/usr/bin/perl -l\nprint "wrapped"; exec "/usr/bin/" . "sed", @ARGV\n'
  const project = makeProject(t, { ...config, 'tools/sed': executable(wrapper) })
  const said = await runOn(project, 'mine', 'echo a | sed s/a/b/', asOrdinaryUser(project))
  t.strictSame(said, ['wrapped', 'b'])
})

t.test('a compiled wrapper reaches the tool', inNamespace('cc'), async t => {
  const source = '#include <unistd.h>\nint main(int count, char **words) { return execv("/usr/bin/sed", words); }\n'
  const project = makeProject(t, { ...config, 'tools/sed.c': source })
  await project.start(['cc', '-o', 'tools/sed', 'tools/sed.c'])
  t.ok(project.exists('tools/sed'))
  t.strictSame(await runOn(project, 'mine', 'echo a | sed s/a/b/ | /usr/bin/sed s/b/c/'), ['c'])
})

t.test("a folder that hides none of the host's programs needs no namespace", needs('/usr/bin/sed'), async t => {
  const project = makeProject(t, { ...config, 'tools/only-mine': executable('#!/bin/sh\n') })
  symlinkSync('/usr/bin/sed', project.path('tools/sed'))
  t.has(JSON.parse((await project.shport(['platforms', 'mine', '--json'])).stdout), { isolation: 'none' })
})

t.test('why blames the folder', inNamespace(), async t => {
  const project = makeProject(t, {
    ...config,
    'tools/sed': executable('#!/bin/sh\nexit 1\n'),
    't/a.t': checks('/usr/bin/sed p </dev/null'),
  })
  for (const platform of ['mine', 'macos+mine']) {
    const { findings } = JSON.parse((await project.shport(['why', '--on', platform, '--json', 't/a.t'])).stdout)
    t.strictSame(
      findings.map(({ message }) => message),
      [`${platform} puts ${project.path('tools')} on PATH.`],
    )
  }
})
