import { execa } from 'execa'
import t from 'tap'
import { needs, needsNamespaces } from '../support/needs.js'
import { executable, makeProject } from '../support/project.js'
import { runScripts } from '../support/scripts.js'
import { bashisms, features, kernelAnswers } from './freebsd-cases.js'

const quote = text => `'${text.replaceAll("'", "'\\''")}'`
const ways = {
  'sh -c': script => `sh -c ${quote(script)}`,
  'a file': script => `printf '%s\\n' ${quote(script)} >script && sh script`,
}
const exec = (project, command, options) => project.shport(['exec', '--on', 'freebsd', '--', ...command], options)

for (const [way, wrap] of Object.entries(ways)) {
  t.test(`what FreeBSD's sh has works, and what only bash has fails, in ${way}`, needs('bash'), async t => {
    const rows = [...features, ...kernelAnswers]
    const results = await runScripts(t, 'freebsd', [...rows.map(([script]) => script), ...bashisms].map(wrap))
    rows.forEach(([script, stdout], index) => t.has(results[index], { status: 0, stdout }, script))
    bashisms.forEach((script, index) => t.not(results[rows.length + index].status, 0, script))
  })
}

t.test('each of those bashisms works in bash', needs('bash'), async t => {
  // With a socket for its input, bash would read the user's ~/.bashrc at each start.
  const options = { cwd: t.testdir(), stdin: 'ignore', reject: false }
  for (const script of bashisms) t.has(await execa('bash', ['-c', script], options), { exitCode: 0 }, script)
})

t.test('a script keeps its name, arguments and line numbers, edited or not', needs('bash'), async t => {
  const body = 'echo "$0 $# $1 $LINENO"\nno-such-program\n'
  const project = makeProject(t, { 'plain': `:\n${body}`, 'a b': `test -z "$1" && [[ a ]]\n${body}` })
  for (const name of ['plain', 'a b']) {
    const { stdout, stderr, exitCode } = await exec(project, ['sh', name, 'x y', 'z'])
    t.strictSame([stdout, exitCode], [`${name} 2 x y 2`, 127])
    t.match(stderr, `${name}: line 3: no-such-program`)
    const traced = await exec(project, ['sh', '-x', name, 'x'])
    t.strictSame([traced.stdout, traced.stderr.includes('_shport_')], [`${name} 1 x 2`, false])
  }
  const names = await exec(project, ['sh', '-c', 'echo "${0}"; sh -c "echo \\$0"; sh -c "echo \\$0" name'])
  t.match(names.stdout, /^(?:(?:\/bin\/)?sh\n){2}name$/)
  t.equal((await exec(project, ['sh', '-c', 'echo $0 $#', '--', 'a', 'b'])).stdout, 'a 1', 'options follow the command')
  t.equal((await exec(project, ['sh', '-c', 'false; true', '-e'])).exitCode, 1)
  const input = 'read x\nb\necho "$0 $1 $x$RANDOM"'
  t.match((await exec(project, ['sh', '-s', 'a'], { input })).stdout, /^(?:\/bin\/)?sh a b$/)
})

t.test('bashisms fail in the files that a script loads, and in the bodies of cases', needs('bash'), async t => {
  const project = makeProject(t, {
    't/loads': '. "$(dirname "$0")/../lib/outer.sh"\necho "$1"; cut_short',
    't/changes': `echo 'echo new' >lib/inner.sh\n. ./lib/inner.sh`,
    't/case': `test_expect_success () { eval "$2"; }\ntest_expect_success '\${title:1}' '\n\t[[ a ]]\n'`,
    'lib/outer.sh': 'shift\n. ./lib/inner.sh\nreturn\necho unreached',
    'lib/inner.sh': 'cut_short () { echo "${PWD:1}"; }',
  })
  t.match(await exec(project, ['sh', 't/loads', 'a', 'b']), { stdout: /^b$/, stderr: /inner.sh: line 1: .*bad subst/ })
  t.has(await exec(project, ['sh', 't/changes']), { stdout: 'new', exitCode: 0 })
  t.has(await exec(project, ['sh', 't/case']), { exitCode: 127 })
})

t.test("sh takes FreeBSD's options, and -n finds bash's syntax", needs('bash'), async t => {
  const project = makeProject(t, { array: 'a=(1)\n', fine: '[[ a ]]\n' })
  const statuses = 'for a do sh $a >/dev/null 2>&1; printf "%s " $?; done'
  const calls = ['--version', '-O x', '-o posix', '-c', '-n array', '-n fine', '-o pipefail -Vec false|:', 'missing']
  t.equal((await exec(project, ['sh', '-c', statuses, 'sh', ...calls])).stdout, '2 2 2 2 2 0 1 127 ')
})

t.test("the variables that steer bash pass through, and don't act", needs('bash'), async t => {
  const project = makeProject(t, { start: 'echo started' })
  const list = "env | grep -E '^(_shport|BASH_ENV|POSIXLY|UID|EUID|HOSTNAME)' | sort; echo {a,b}"
  const set =
    `unset HOSTNAME UID EUID; sh -ac ${quote(list)}; ` + `BASH_ENV=./start POSIXLY_CORRECT=1 UID=7 sh -c ${quote(list)}`
  t.equal((await exec(project, ['sh', '-c', set])).stdout, '{a,b}\nBASH_ENV=./start\nPOSIXLY_CORRECT=1\nUID=7\n{a,b}')
})

t.test('#!/bin/sh and system() reach the same shell', needsNamespaces('bash'), async t => {
  const code = 'set -o pipefail && echo -e "a\\tb" && echo ${0:1}'
  const project = makeProject(t, { script: executable(`#!/bin/sh\n${code}\n`) })
  const bySystem = `require('child_process').execSync(process.argv[1], { stdio: 'inherit' })`
  for (const command of [
    ['sh', '-c', './script'],
    [process.execPath, '-e', bySystem, code],
  ]) {
    t.match(await exec(project, command), { stdout: /^a\tb$/, stderr: /bad substitution/ })
  }
})

t.test('without bash 5, the platform says what stands in', needs('bash', 'dash'), async t => {
  const project = makeProject(t, { 'old/bash': executable('#!/bin/sh\necho 3\n') })
  const env = { PATH: `${project.path('old')}:${process.env.PATH}` }
  t.has(await exec(project, ['sh', '-c', 'echo a'], { env }), { stdout: 'a' })
  t.match((await project.shport(['platforms', 'freebsd'], { env })).all, /played by bash 5 or later/)
})
