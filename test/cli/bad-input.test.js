import t from 'tap'
import { checks, makeProject, runStatuses } from '../support/project.js'

const suite = { 't/a.t': checks('true'), 'empty/.keep': '' }

const wrongCalls = [
  [['run', '--on', 'busybx'], /Unknown platform "busybx". Did you mean "busybox"\?/],
  [['run', '--on', 'host,'], /name is empty/],
  [['run', '--on', 'host+'], /Unknown platform "host\+"/],
  [['run', '--on', 'no-../x'], /Unknown platform/],
  [['run', '--on', 'no-sh'], /can't lack sh/],
  [['run', '--on', 'no-echo'], /echo is built into its sh/],
  [['run', '--tiemout', '3'], /unknown option '--tiemout'.*--timeout.*See "shport run --help"/],
  [['run', '-j', '0'], /whole number from 1/],
  [['run', '--timeout', 'soon'], /number of seconds/],
  [['run', '--with', 'A', '--without', 'A'], /both --with and --without/],
  [['run', '--require', 'git=>2'], /not a prerequisite/],
  [['run', '--cwd', 'nowhere'], /working folder.*does not exist/],
  [['run', '--out', 't/a.t/x'], /Can't write to the folder/],
  [['run', '--config', 'none.toml'], /no config file "none.toml"/],
  [['run', 'nothing.t'], /no file or folder "nothing.t"/],
  [['run', 'empty'], /No test files found in "empty"/],
  [['exec', '--', 'true'], /--on/],
  [['exec', '--on', 'host,no-perl', '--', 'true'], /one platform/],
  [['platforms', 'plan9'], /Unknown platform "plan9"/],
  [['rnu'], /unknown command 'rnu'.*run.*See "shport --help"/],
  [['lint'], /missing required argument.*See "shport lint --help"/],
]

const wrongConfigs = [
  ['jobs = 1\nout = ', /shport.toml:2:\d+: this is not valid TOML/],
  ['jobs\u00a0= 1', /no-break space/],
  ['tiemout = 3', /unknown key "tiemout". Did you mean "timeout"\?/],
  ['[platforms.a]\nabsnt = []', /unknown key "platforms.a.absnt". Did you mean "absent"\?/],
  ['[[suite]]\nfile = "t"', /unknown key "suite\[1\].file". Did you mean "files"\?/],
  ['[[suite]]\nserial = true', /"suite\[1\].files" is missing/],
  ['jobs = "two"', /"jobs" must be a whole number, not "two"/],
  ['[suite]\nfiles = "t"', /\[\[suite\]\]/],
  ['files = ["gone/*.t"]', /No test files found for "gone\/\*.t"/],
  ['on = "a"\n[platforms.a]\nextends = "b"\n[platforms.b]\nextends = "a"', /extends itself \(a > b > a\)/],
  ['on = "a"\n[platforms.a]\npath = "gone"', /gone is not a folder/],
  ['[platforms.host]', /"host" is built in/],
]

const isOneMessage = (t, result, pattern) =>
  t.match(
    [result.exitCode, result.stdout, result.stderr, result.stderr],
    [2, /^$/, /^shport: .*$/, pattern],
    result.stderr,
  )

t.test('a wrong call gets one line, and exit status 2', async t => {
  const project = makeProject(t, suite)
  for (const [args, pattern] of wrongCalls) isOneMessage(t, await project.shport(args), pattern)
  isOneMessage(t, await makeProject(t).shport(['run']), /No test files found.*shport init/)
  t.notOk(project.exists('.shport'))
})

t.test('so does a bad config', async t => {
  for (const [config, pattern] of wrongConfigs)
    isOneMessage(t, await makeProject(t, { ...suite, 'shport.toml': config }).shport(['run']), pattern)
})

t.test('a file that cannot start is an error with its cause and its mend, and the others run', async t => {
  const project = makeProject(t, {
    ...suite,
    't/cr.t': checks('true').replaceAll('\n', '\r'),
    't/crlf.t': checks('true').replaceAll('\n', '\r\n'),
    't/env.t': '#!/usr/bin/env no-such-shell\n',
    't/path.t': '#!/no/such/shell\n',
    't/wide.t': Buffer.from(`\ufeff${checks('true')}`, 'utf16le'),
    't/with-mark.t': `\ufeff${checks('true')}`,
  })
  const { report, exitCode, stdout } = await project.run()
  t.match(
    report.files.slice(1, 6).map(({ runs }) => runs.host),
    [
      { status: 'error', reason: /CR line ends/ },
      { status: 'error', reason: /CRLF.*dos2unix/ },
      { status: 'error', reason: /interpreter, no-such-shell, is not installed. Install/ },
      { status: 'error', reason: /interpreter, \/no\/such\/shell, is not installed/ },
      { status: 'error', reason: /UTF-16.*UTF-8/ },
    ],
  )
  t.has(runStatuses(report), { 't/a.t': 'pass', 't/with-mark.t': 'pass' })
  t.match([exitCode, stdout], [1, /cause: the file has CRLF/])
})
