// The imitation of macOS's bash 3.2.
import { execa } from 'execa'
import t from 'tap'
import { quote } from '../../dist/base/shell-quote.js'
import { bashFacts } from '../../dist/shims/tools/bash.js'
import { needsGnuTools, needsImitation, needsNamespaces, withoutBash32 } from '../support/needs.js'
import { executable, makeProject } from '../support/project.js'
import { readRows, runScripts } from '../support/scripts.js'
import { differences, unrecorded } from './bash32-cases.js'

const imitated = (...programs) => ({
  skip: needsImitation().skip || needsGnuTools().skip || needsNamespaces(...programs).skip,
})
const env = withoutBash32
const runEach = (t, scripts, options) => runScripts(t, 'macos', scripts, { shell: 'bash', env, ...options })
const exec = (project, command, options) =>
  project.shport(['exec', '--on', 'macos', '--', ...command], { env, ...options })

t.test('a limit on the size of files changes nothing', imitated(), async t => {
  // The second request is larger than its limit.
  const scripts = ['2048', '1'].map(
    limit => `ulimit -f ${limit}; code="declare -A x #$(printf %02000d 0)"; eval "$code"`,
  )
  for (const result of await runEach(t, scripts)) t.match(result, { status: 2, stderr: /-A: invalid option/ })
})

t.test("scripts are answered as Apple's bash answered them", imitated(), async t => {
  const rows = readRows('bash32.jsonl')
  const results = await runEach(
    t,
    rows.map(
      ({ script }) => `mkdir w; printf %s ${quote(script)} >case.sh; cd w; HOME=/nonexistent exec bash ../case.sh`,
    ),
  )
  const agrees = ({ bash32 }, { status, stdout }) => stdout === bash32.stdout && !status === !bash32.status
  t.strictSame(
    rows.filter((row, index) => !agrees(row, results[index])).map(({ id }) => id),
    [],
  )
})

t.test('each difference shows, is recorded, and goes when why lifts it', imitated(), async t => {
  const rows = Object.entries(differences)
  t.strictSame(rows.map(([id]) => id).sort(), Object.keys(bashFacts).sort())
  const scripts = rows.map(([, [script]]) => script)
  const liftedScripts = rows.map(([id, [script]]) => `SHPORT_LIFTED=${id} bash -c ${quote(script)}`)
  const results = await runEach(t, [...scripts, ...liftedScripts])
  const lifted = results.slice(rows.length)
  rows.forEach(([id, [, stdout]], index) => {
    t.equal(results[index].stdout, stdout, id)
    t.equal(results[index].quirks.includes(id), !unrecorded.includes(id), `the record of ${id}`)
    t.not(lifted[index].stdout, stdout, `${id}, lifted`)
  })
})

const ways = {
  'a #! line': code => `printf '%s\\n' '#!/bin/bash' ${code} >s; chmod +x s; ./s`,
  'env': code => `printf '%s\\n' '#!/usr/bin/env bash' ${code} >s; chmod +x s; ./s`,
  'an empty environment': code => `env -i /bin/bash -c ${code}`,
  '$BASH': code => `"$BASH" -c ${code}`,
  'sh': code => `sh -c ${code}`,
  'a script on PATH': code => `mkdir d; echo ${code} >d/s; PATH=$PWD/d:$PATH bash s`,
  'a pipe': code => `echo ${code} | bash`,
  'a slow pipe': code => `{ echo :; sleep 2; echo ${code}; } | bash`,
  'a long pipe': code => `{ yes : | head -n 40000; echo ${code}; } | bash`,
  '<(...)': code => `bash <(echo ${code})`,
  'a large script': code => `{ yes '#' | head -n 200000; echo ${code}; } >s; bash s`,
  'source': code => `echo ${code} >s; name=s; source "./$name"`,
  'source of a here-string': code => `source /dev/stdin <<<${code}`,
  'source through "$@"': code => `echo ${code} >s; run () { "$@"; }; run source ./s`,
  'BASH_ENV': code => `echo ${code} >s; BASH_ENV=./s bash -c :`,
  'a profile': code => `echo ${code} >.bash_profile; HOME=$PWD bash -lc : 2>/dev/null | tail -n 1`,
  'eval': code => `code=${code}; eval "$code"`,
  'a trap': code => `trap ${code} EXIT`,
  'an exported function': code => `eval f '() {' ${code} '; }'; export -f f; sh -c f`,
  'an exported SHELLOPTS': code => `set -o posix; export SHELLOPTS; bash -c ${code}`,
}

t.test('code is imitated however it is reached', imitated(), async t => {
  const code = quote('echo {01..02} "${BASH_VERSINFO[0]}"')
  const results = await runEach(
    t,
    Object.values(ways).map(way => way(code)),
  )
  Object.keys(ways).forEach((way, index) => t.has(results[index], { status: 0, stdout: '1 2 3\n' }, way))
})

t.test('an edited script keeps its names and lines, and its file is not changed', imitated(), async t => {
  const files = {
    'a b/main': executable('#!/bin/bash\n[[ a ]]\n. "${0%/*}/lib"\nwhere\nno-such-program\n'),
    'a b/lib': 'where () { [[ a ]]\necho "$0|${BASH_SOURCE[*]}|$LINENO|$(caller 0)|$-"; }\n',
  }
  const project = makeProject(t, files)
  t.has(await exec(project, ['bash', 'a b/main']), {
    stdout: 'a b/main|a b/lib a b/main|2|4 main a b/main|hB',
    stderr: 'a b/main: line 5: no-such-program: command not found',
  })
  t.equal(project.read('a b/lib'), files['a b/lib'])
})

t.test('bash is started without a trace of the imitation', imitated(), async t => {
  const [environment, passedOn, shown] = await runEach(t, [
    `set -aeu; echo 'list=(a); [[ a ]]' >lib; . ./lib; eval ': "\${list[@]}"'; trap : ERR; env`,
    `env a-b=c bash -c 'printenv a-b'`,
    `echo '[[ a ]]; ps -o args= -p $$; :' >s; sh ./s 'a b'`,
  ])
  t.match(environment.stdout, /^PATH=/m)
  t.notMatch(environment.stdout, /^(?:_shport|BASH_(?:ENV|SOURCE|COMPAT|FUNC))/m, 'none is exported, even under set -a')
  t.equal(passedOn.stdout, 'c\n', 'a variable that dash would drop is passed on')
  t.equal(shown.stdout, '/bin/sh ./s a b\n', 'ps shows the shell as it was started')
})

t.test('under the name sh', imitated(), async t => {
  const scripts = [
    'x=a; typeset -p x',
    'read -rd "" name </proc/$$/cmdline; echo "${name##*/}"',
    'shopt -q xpg_echo; echo $?; shopt -u xpg_echo; echo -n a',
  ]
  const [listing, name, echo] = await runEach(t, scripts, { shell: 'sh' })
  t.has(listing, { stdout: 'declare -- x="a"\n', stderr: '' }, 'a listing complains of nothing in POSIX mode')
  t.equal(name.stdout, 'sh-3.2\n', "it is named in /proc so that a version's suffix can be cut off")
  t.equal(echo.stdout, '1\n-n a\n', 'echo owes nothing to xpg_echo')
})

t.test('$BASH names the imitation by PATH alone too', imitated(), async t => {
  const [{ stdout }] = await runEach(t, ['"$BASH" -c "echo {01..02}"'], { flags: ['--isolation', 'path'] })
  t.equal(stdout, '1 2\n')
})

t.test("an edited function works in Homebrew's bash", imitated(), async t => {
  const project = makeProject(t)
  const code = `f () { [[ a ]]; eval 'echo "$BASH_VERSION" "\${@:2}"'; }; export -f f; bash -c 'f a b'`
  const { stdout } = await project.shport(['exec', '--on', 'macos+homebrew', '--', '/bin/bash', '-c', code], { env })
  t.match(stdout, /^[4-9]\.\S+ b$/)
})

t.test("bats gives bash 3.2's verdicts, with the host's traces", imitated('bats'), async t => {
  const project = makeProject(t, {
    'helper.bash': 'check () {\n  local list\n  eval "test 1 = $1"\n}\n',
    'a.bats': [
      'load helper',
      '@test helper {\n  check 2\n}',
      '@test subshell {\n  :\n  (exit 3)\n}',
      '@test condition {\n  [[ a == b ]]\n  :\n}\n',
    ].join('\n'),
  })
  const command = ['bats', '--tap', 'a.bats']
  const onHost = await execa(command[0], command.slice(1), { cwd: project.root, reject: false })
  const [before, after] = (await exec(project, command)).stdout.split(/^(?=ok 3)/m)
  t.equal(before, onHost.stdout.split(/^(?=not ok 3)/m)[0])
  t.equal(after, 'ok 3 condition')
})
