// What every wrapper must do, whatever it simulates.
import { mkdirSync, symlinkSync } from 'node:fs'
import t from 'tap'
import { findGnuTools } from '../../dist/harness/platform/gnu-tools.js'
import { findSystemProgram } from '../../dist/harness/host/programs.js'
import { needsGnuTools, needsNamespaces } from '../support/needs.js'
import { executable, makeProject } from '../support/project.js'
import { runScripts } from '../support/scripts.js'

const raw = String.raw
const given = needsGnuTools()
const outputs = async (...args) => (await runScripts(...args)).map(({ stdout, stderr }) => stdout + stderr)

// Each means the same on every system.
const portableCalls = [
  raw`sed -e 's/^\([^=]*\)=.*/\1/' -e '/^#/d' f`,
  "sed -n '2,$p' f",
  raw`sed 's|/[^/]*$||;s/\./_/g' f`,
  "sed -n '/b/{p;q;}' f",
  "sed 's/[/]/_/' <f",
  "sed -n '$ =' f",
  "sed '# pairs\n$!N\n2 s/x/y/' f",
  "grep -v '^b' f",
  raw`grep -c 'a\.' f`,
  'sort -t= -k2,2n -r f',
  'head -n 2 f',
  'head -1 f',
  'tail -1 f',
  'cut -d= -f2 <f',
  "tr -d '=' <f",
  'echo $(wc -l <f)',
  'echo $(uniq -c f)',
  "awk '{print $1}' f",
  'find . -name f -exec cat {} +',
  'xargs echo <f',
  'expr abc : "a\\(.\\)"',
  'mkdir -p d/e && cp f d && mv d/f d/g && ln -s g d/l && ls d && rm -rf d',
  'date -u +%Z',
  'env A=1 sh -c "echo \\$A"',
  'cmp f f && basename a/b',
  raw`sed -e :a -e '$!N;s/\n/,/;ta' f`,
  "sed '2a\\\nx\\\\y\n' f",
  raw`sed 'y/ab\//AB\\/' f`,
  raw`sed 's/a/[\&&\\]/;s,\,,x,' f`,
  raw`sed -n '\%b%s//\
/p' f`,
  raw`sed "s/$(printf '\377')/$(printf '\376')/w out" odd | cksum`,
  raw`xargs -I{} echo "<{}>" '$x' <f`,
  "awk -F= '$2 > 1 { n++ } END { print n }' f",
]
const withData = call => raw`printf 'a.x=1\nb/y=2\n#c,=3\n' >f; printf 'a\0\377\n' >odd; ${call}`

t.test('portable calls give what the host gives', given, async t => {
  const scripts = portableCalls.map(withData)
  const expected = await outputs(t, 'host', scripts)
  for (const platform of ['macos', 'macos@10.10', 'freebsd', 'posix'])
    t.strictSame(await outputs(t, platform, scripts), expected, platform)
  t.strictSame(await outputs(t, 'macos', scripts, { flags: ['--isolation', 'path'] }), expected, 'by PATH alone')
})

t.test('short calls start no Node', given, async t => {
  // Node obeys this variable at every start, and the wrappers leave it alone.
  const countStarts = call =>
    withData(`export NODE_V8_COVERAGE=$PWD/started; { ${call}; } >/dev/null 2>&1; test -d started && echo started`)
  const needsNode = 'awk \'BEGIN { system("true") }\''
  const unportableCalls = ['date +%s.%N', 'rmdir "$(mktemp -dqt a)"', 'sort --version-sort f', 'stat -f %z f']
  const calls = [...portableCalls, ...unportableCalls, "awk '{ print $2 }' <f", needsNode]
  for (const platform of ['macos', 'freebsd', 'posix']) {
    const results = await outputs(t, platform, calls.map(countStarts))
    const starters = calls.filter((_, index) => results[index] !== '')
    t.strictSame(starters, [needsNode], platform)
  }
})

t.test('with no translator, Node gives the same answers', given, async t => {
  const unportableCalls = [
    'stat -f %z f',
    'date -r 0 +%F',
    'sed -i s/a/b/ f',
    'head -n -1 f',
    'cat f | awk END{print\\ NR}',
  ]
  const scripts = [...portableCalls.slice(-8), ...unportableCalls].map(withData)
  const removeDesk = `eval "$(grep ^_shport_desk= "$(command -v cat)")"; test ! -d "$_shport_desk" || rm -r "$_shport_desk" || exit`
  const withoutTranslator = await runScripts(t, 'macos', [removeDesk, ...scripts])
  t.has(withoutTranslator.shift(), { status: 0 })
  t.strictSame(withoutTranslator, await runScripts(t, 'macos', scripts))
})

t.test('messages name a tool as it was called, and show no path of ours', given, async t => {
  const calls = ['cat nope', 'ls nope', 'sed p nope', 'grep a nope', 'egrep a nope', 'env nope', 'find nope', 'wc nope']
  const shells = ["/bin/sh -c 'echo $0'", "sh -c 'echo $0'", "echo 'echo $0' | sh", "sh -c 'echo $0' name"]
  for (const isolation of ['auto', 'path']) {
    const results = await outputs(t, 'macos', [...calls, ...shells], { flags: ['--isolation', isolation] })
    const names = results.map(text => text.split(/[:\n]/)[0])
    const tools = calls.map(call => call.split(' ')[0])
    // A script can't tell whether PATH led to it, so one that stands in /bin shows that path.
    const byName = isolation === 'auto' && !needsNamespaces().skip ? '/bin/sh' : 'sh'
    t.strictSame(names, [...tools, '/bin/sh', byName, 'sh', 'name'], isolation)
  }
})

t.test('streams, signals, statuses and the environment pass through', needsGnuTools('ps'), async t => {
  const rows = [
    [raw`cat /dev/zero | tr '\0' '\n' | sed 's/^/\t/' | grep -n . | head -n 1`, '1:\t\n'],
    [
      'mkfifo p; sed -n l <>p & until ps -o args= -p $! | grep -q -e "-n -e l"; do sleep 0.1; done; kill $!; wait $! 2>/dev/null; echo $?',
      '143\n',
    ],
    [
      'wc -l nothing 2>/dev/null; echo $?; uniq -c nothing 2>/dev/null; echo $?; od nothing 2>/dev/null; echo $?',
      '1\n1\n1\n',
    ],
    [
      raw`printf '\0a\0' | xargs -0 -I@ printf '[%s]' @; printf '\377\n' | xargs printf %s | cksum`,
      '[][a]3045181057 1\n',
    ],
    [
      "bash -c 'f() { echo kept; }; export -f f; echo x | xargs bash -c f; env bash -c f; find . -prune -exec bash -c f \\;'",
      'kept\nkept\nkept\n',
    ],
    ['env -i A=1 "$(command -v env)"', 'A=1\n'],
    [raw`x='$(touch owned); "it'\''s'; echo a | sed "s/a\{1\}/\t$x/" | cut -f2; ls`, '$(touch owned); "it\'s\n'],
  ]
  t.strictSame(
    await outputs(
      t,
      'freebsd',
      rows.map(([script]) => script),
    ),
    rows.map(([, output]) => output),
  )
})

t.test("results do not depend on the host's awk", given, async t => {
  const project = makeProject(t, { 'broken/awk': executable('#!/bin/sh\nexit 9\n') })
  const scripts = ['awk "BEGIN { print (systime() > 0), 2 ^ 40 }"']
  t.strictSame(
    await outputs(t, 'freebsd', scripts, { env: { PATH: `${project.path('broken')}:${process.env.PATH}` } }),
    ['1 1099511627776\n'],
  )
})

t.test("a script that wraps one of the host's tools leads to no loop", given, async t => {
  const project = makeProject(t, { 'bin/grep': executable(`#!/bin/sh\nexec ${findGnuTools('macos').grep} "$@"\n`) })
  t.strictSame(
    await outputs(t, 'freebsd', ['echo a | grep a'], {
      timeout: 60_000,
      env: { PATH: `${project.path('bin')}:${process.env.PATH}` },
    }),
    ['a\n'],
  )
})

t.test(
  'without GNU tools the systems are unavailable, unless gsed and its kin are there',
  needsGnuTools('busybox'),
  async t => {
    const project = makeProject(t)
    mkdirSync(project.path('bin'))
    const programs = findGnuTools('macos')
    for (const name of ['sed', 'cp', 'grep', 'find', 'diff', 'sh'])
      symlinkSync(findSystemProgram('busybox'), project.path('bin', name))
    symlinkSync(programs.bash, project.path('bin', 'bash'))
    const run = () =>
      project.shport(['exec', '--on', 'macos', '--', 'sh', '-c', raw`echo aa | sed 's/a\+/b/' | wc -c`], {
        env: { PATH: project.path('bin') },
      })
    t.match(await run(), { exitCode: 2, stderr: /"macos" is not available.*GNU's coreutils, sed.*gsed/ })
    for (const [name, program] of Object.entries(programs)) symlinkSync(program, project.path('bin', `g${name}`))
    t.has(await run(), { exitCode: 0, stdout: '       3' })
  },
)
