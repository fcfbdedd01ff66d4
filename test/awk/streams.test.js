import t from 'tap'
import { needs, needsNamespaces } from '../support/needs.js'
import { executable, makeProject } from '../support/project.js'
import { commandPath } from './run.js'

function runScript(t, script, files) {
  return makeProject(t, files).start([
    'sh',
    '-c',
    `node=$1 command=$2; awk() { "$node" "$command" "$@"; }; ${script}`,
    'sh',
    process.execPath,
    commandPath,
  ])
}

t.test('it dies quietly of SIGPIPE when its reader leaves', async t => {
  const { stdout, stderr } = await runScript(
    t,
    `{ awk 'BEGIN { for (;;) print "y" }'; kill -l $? >signal; } | head -n 1; cat signal`,
  )
  t.same({ stdout, stderr }, { stdout: 'y\nPIPE', stderr: '' })
})

t.test('it answers a line before the next one comes', async t => {
  const { stdout } = await runScript(
    t,
    `mkfifo back; { echo 1; read -r n; echo "$n"; } <back | awk 'NR == 1 { print $1 + 1 } NR == 2 { print > "last" }' >back; cat last`,
  )
  t.equal(stdout, '2')
})

t.test('pipes to and from commands stream', async t => {
  const program =
    'BEGIN { "yes" | getline word; close("yes"); c = "head -n 1 >back"; print word | c; fflush(c); getline answer < "back"; print answer }'
  t.equal((await runScript(t, `mkfifo back; awk '${program}'`)).stdout, 'y')
})

t.test('a command can open its pipe by name', async t => {
  t.equal(
    (await runScript(t, `awk 'BEGIN { "echo a >/dev/stdout" | getline x; print x | "cat /dev/stdin" }'`)).stdout,
    'a',
  )
})

t.test('pipes need neither mkfifo nor cat', needsNamespaces(), async t => {
  const hideTools =
    'for tool in /usr/bin/mkfifo /bin/mkfifo /usr/bin/cat /bin/cat; do test ! -f $tool || mount -n --bind /dev/null $tool; done; PATH=/usr/bin:/bin'
  const program = `BEGIN {
    "yes" | getline word; close("yes")
    c = "echo a >/dev/stdout; exit 3"; c | getline letter; print word, letter, close(c)
    c = "sort /dev/stdin; exit 4"; print "c\\nb" | c; print close(c)
  }`
  const { all } = await makeProject(t).start([
    'unshare',
    '--user',
    '--map-root-user',
    '--mount',
    'sh',
    '-ec',
    `${hideTools}; exec "$@"`,
    'sh',
    process.execPath,
    commandPath,
    program,
  ])
  t.equal(all, 'y a 3\nb\nc\n4')
})

t.test('commands run with the sh on PATH', async t => {
  const files = { 'bin/sh': executable('#!/bin/sh\necho "ran $2"\n') }
  const { stdout } = await runScript(
    t,
    `PATH=$PWD/bin TMPDIR=missing; export TMPDIR; awk 'BEGIN { system("a"); "b" | getline; print }'`,
    files,
  )
  t.equal(stdout, 'ran a\nran b')
})

t.test('/dev/fd/N is the descriptor itself, and is not truncated', async t => {
  t.equal(
    (await runScript(t, `{ echo a >&3; awk 'BEGIN { print "b" > "/dev/fd/3" }'; } 3>log; cat log`)).stdout,
    'a\nb',
  )
})

t.test('it waits on non-blocking input and output', needs('perl'), async t => {
  const unblock = `perl -MFcntl -e 'fcntl $_, F_SETFL, O_NONBLOCK for *STDIN, *STDOUT'`
  const { stdout } = await runScript(
    t,
    `{ sleep 0.5; echo 100000; } | { ${unblock}; awk '{ while ($1--) print "line" }'; } | { sleep 1; wc -l; }`,
  )
  t.equal(stdout.trim(), '100000')
})

t.test('a failed write is an error', needs('/dev/full'), async t => {
  t.match(await runScript(t, `awk 'BEGIN { print 1 }' >/dev/full`), {
    exitCode: 2,
    stderr: /cannot write to standard output: no space left/,
  })
})

t.test('memory does not grow with the input, even if parts of it are kept', async t => {
  const line = `${'x'.repeat(500)} `.repeat(4)
  const { stdout } = await runScript(
    t,
    `yes '${line}' | head -n 50000 | "$node" --max-old-space-size=24 "$command" '{ n += NF } NR % 20 == 0 { kept[$1 NR] = $2 } END { print n }'`,
  )
  t.equal(stdout, '200000')
})
