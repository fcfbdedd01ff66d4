// The sh file on each shell, and its output after a journey.
import { mkdirSync, readdirSync } from 'node:fs'
import t from 'tap'
import { writeShFile } from '../../dist/harness/calibrate/sh-file.js'
import { readTranscript } from '../../dist/harness/calibrate/transcript.js'
import { needs, needsGnuTools } from '../support/needs.js'
import { makeProject } from '../support/project.js'

const toFile = texts => writeShFile(texts.map((text, index) => ({ id: `s${index}`, shell: 'sh', text, programs: [] })))

function makeMachine(t, texts) {
  const project = makeProject(t, { 'calibrate.sh': toFile(texts) })
  mkdirSync(project.path('tmp'))
  return { ...project, env: { TMPDIR: project.path('tmp') }, listLitter: () => readdirSync(project.path('tmp')) }
}

const samples = [
  [String.raw`printf 'a\000\377\r\n\n'; echo one >&2; echo two >&2; exit 3`, 3, 'a\0\xff\r\n\n', 'one'],
  [`cat <<'END'\né 'a' \\n %s $x\nEND`, 0, "\xc3\xa9 'a' \\n %s $x\n", ''],
  ['echo "$TZ $LC_ALL ${BLOCKSIZE-unset} $HOME $PWD"; cat; ls', 0, 'UTC C unset $SCRATCH/home $SCRATCH/s2\n', ''],
  ['mkdir -p d/e; ls -ld d | cut -c1-10; chmod 0 d', 0, 'drwxr-xr-x\n', ''],
]
const expected = samples.map(([, status, stdout, stderr]) => ({ status, stdout, stderr }))
const readAnswers = text => [...readTranscript(text, 'It').answers.values()]

const platforms = { dash: 'dash', ksh: 'ksh93', busybox: 'busybox', macos: 'bash', freebsd: 'bash', openbsd: 'lksh' }
for (const [platform, program] of Object.entries(platforms)) {
  t.test(`on ${platform} it gives each answer whole, and leaves nothing`, needsGnuTools(program), async t => {
    const machine = makeMachine(
      t,
      samples.map(([text]) => text),
    )
    const command = ['exec', '--on', platform, '--', 'sh', '-c', 'umask 077; TMPDIR=$PWD/tmp; sh <calibrate.sh']
    const env = { ...machine.env, TZ: 'JST-9', BLOCKSIZE: 'K' }
    const { stdout, stderr } = await machine.shport(command, { env })
    t.strictSame([readAnswers(stdout), stderr, machine.listLitter()], [expected, '', []])
  })
}

t.test('it leaves a simulation as faithful as it is elsewhere', needsGnuTools(), async t => {
  const ask = async (platform, texts) =>
    readAnswers((await makeMachine(t, texts).shport(['exec', '--on', platform, '--', 'sh', 'calibrate.sh'])).stdout)
  t.has(await ask('macos', ['shopt -s globstar; echo $?']), [{ stdout: '1\n' }])
  t.has(await ask('freebsd', ['cat /proc/version; echo $?', 'test -r /proc/version', ':; . ./none']), [
    { stdout: '1\n' },
  ])
})

t.test('a script that hangs is ended with its children, and the next one runs', needs('ps'), async t => {
  const machine = makeMachine(t, ['mkfifo p; cat p & echo $!; wait', 'echo next'])
  const env = { ...machine.env, SHPORT_CALIBRATE_SECONDS: '3' }
  const [hung, next] = readAnswers((await machine.start(['sh', 'calibrate.sh'], { env })).stdout)
  t.has([hung, next], [{ status: 'late' }, { status: 0, stdout: 'next\n' }])
  t.match((await machine.start(['ps', '-o', 'stat=', '-p', hung.stdout.trim()])).stdout, /^(?:Z.*)?$/)
})

t.test('a signal ends the run, and the scratch folder goes', async t => {
  const machine = makeMachine(t, ['kill $PPID; sleep 600'])
  const { exitCode, stdout } = await machine.start(['sh', 'calibrate.sh'], { env: machine.env })
  t.strictSame([exitCode, stdout, machine.listLitter()], [130, '', []])
})

t.test('the file is ASCII, and does nothing if it is cut off', async t => {
  const machine = makeMachine(t, ['echo é'])
  const text = machine.read('calibrate.sh')
  t.match(text, /^[\t\n -~]+$/)
  const { stdout } = await machine.start(['sh'], {
    env: machine.env,
    input: text.slice(0, text.lastIndexOf('exec env')),
  })
  t.strictSame([stdout, machine.listLitter()], ['', []])
})

t.test('the output survives mail and logs, and damage is told of', async t => {
  const { stdout } = await makeMachine(
    t,
    samples.map(([text]) => text),
  ).start(['sh', 'calibrate.sh'])
  const journeys = {
    'noise and CRLF': `\ufeffHello ~ab~\0\n${stdout}\nBye ~cd~`.replaceAll('\n', '\r\n'),
    'quoting': stdout.replace(/^/gm, '> 2026-01-02T03:04:05Z '),
    'joined lines': stdout.replaceAll('\n', ' '),
  }
  for (const [name, text] of Object.entries(journeys)) t.strictSame(readAnswers(text), expected, name)

  const lines = stdout.split('\n')
  t.throws(() => readAnswers(lines.slice(0, -1).join('\n')), /is cut off/)
  t.throws(() => readAnswers(stdout.slice(0, -1)), /is damaged/)
  t.throws(() => readAnswers(lines.toSpliced(3, 1).join('\n')), /is damaged/)
  t.throws(() => readAnswers(lines.slice(1).join('\n')), /has no answers/)
  t.throws(() => readAnswers(`${stdout}\n${stdout}`), /several runs/)
  t.throws(() => readAnswers(stdout.replace('1 begin', '2 begin')), /later release/)
})
