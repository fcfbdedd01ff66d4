// Wrappers and their translator, in hard conditions.
import { statSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import t from 'tap'
import { needsGnuTools, needsNamespaces } from '../support/needs.js'
import { makeProject } from '../support/project.js'
import { runScripts } from '../support/scripts.js'

const raw = String.raw
const given = needsGnuTools()
const findDesk = 'eval "$(grep ^_shport_desk= "$(command -v cat)")"; desk=$_shport_desk'

/** Each script must do on macos just what it does on the host, and print something. */
async function checkLikeHost(t, scripts) {
  const run = async platform =>
    (await runScripts(t, platform, Object.values(scripts), { timeout: 240_000 })).map(({ status, stdout, stderr }) => ({
      status,
      stdout,
      stderr,
    }))
  const [expected, results] = [await run('host'), await run('macos')]
  Object.keys(scripts).forEach((name, index) => {
    t.not(expected[index].stdout, '')
    t.strictSame(results[index], expected[index], name)
  })
}

async function waitFor(project, name) {
  while (!project.exists(name)) await sleep(20)
}

t.test('each of 200 callers at once gets its own reply', given, async t => {
  const script = raw`for n in $(seq 200); do { echo "$n" | awk '{ print $1 }'; expr "$n" : '\(.*\)'; } >"$n" & done
wait
for n in $(seq 200); do { read a; read b; } <"$n"; echo "$a $b"; done`
  const [{ stdout }] = await runScripts(t, 'freebsd', [script], { timeout: 240_000 })
  t.equal(stdout, Array.from({ length: 200 }, (_, index) => `${index + 1} ${index + 1}\n`).join(''))
})

t.test('arguments of any size and any bytes', given, async t => {
  const megabyte = 'w=$(printf %0100000d 1); set -- $w $w $w $w $w $w $w $w $w $w'
  const everyByte = `b=$(printf '${Array.from({ length: 255 }, (_, byte) => `\\${(byte + 1).toString(8)}`).join('')}')`
  await checkLikeHost(t, {
    'a megabyte passed on': `${megabyte}; env printf %s "$@" | cksum`,
    'a megabyte rewritten': raw`${megabyte}; for w; do shift; set -- "$@" -e "s/a\{1\}/b/;#$w"; done; echo a | sed "$@"`,
    'a megabyte for awk': `${megabyte}; awk 'BEGIN { for (i = 1; i < ARGC; i++) n += length(ARGV[i]); print n }' "$@"`,
    'many': 'touch $(seq 5000) && ls $(seq 5000) | cksum',
    'every byte': `${everyByte}; expr "x$b" : 'x\\(.*\\)' | cksum; awk 'BEGIN { print ARGV[1] }' "$b" | cksum`,
    'empty ones and final newlines': "basename '' ; env printf '[%s]' '' 'a\n\n' ''; awk 'BEGIN { print ARGC }' '' ''",
    'NUL in the output': raw`awk 'BEGIN { printf "a%c%%s\\n", 0 }' | cksum`,
  })
})

t.test("the caller's surroundings", given, async t => {
  const calls = "cat f; sed 's/a/b/' f; awk '{ print $1 }' f"
  const listDescriptors = "sh -c 'for n in 3 4 5 6 7 8 9; do (: <&$n) 2>/dev/null && echo $n; done; echo end'"
  await checkLikeHost(t, {
    'env -i': `echo a >f; for tool in cat 'sed p' 'awk 1'; do set -- $tool; env -i "$(command -v $1)" $2 f; done`,
    'no input': `echo a >f; { ${calls}; } <&-`,
    'no error stream': `echo a >f; { ${calls}; } 2>&-`,
    'no stream at all': 'mkdir d <&- >&- 2>&-; echo $?; ls',
    'no output': 'echo a >f; cat f >&- 2>/dev/null || echo failed; awk 1 f >&- 2>/dev/null || echo failed',
    'descriptors 7 to 9 in use': 'echo a >a; echo b >b; cat /dev/fd/7 /dev/fd/8 /dev/fd/9 7<a 8<b 9<a',
    'the same for awk': 'echo a >a; echo b >b; awk 1 /dev/fd/7 /dev/fd/9 7<a 9<b',
    'no descriptor left': `env ${listDescriptors}; echo x | xargs ${listDescriptors} 8</dev/null`,
    'no variable left': 'env | grep -c -e ^_shport -e ^SHPORT_TAKEN; env sh -c \'echo "$PATH"\' | grep -cxF "$PATH"',
    'few descriptors': `echo a >f; ulimit -n 14; ${calls}`,
    'no room for a file': `echo a >f; (ulimit -f 0; ${calls}) | cat`,
    'a closed umask': `echo a >f; umask 777; ${calls}`,
    'a working folder that is gone': 'mkdir d; cd d; rmdir ../d; basename a/b 2>/dev/null',
    'options of the shell': `echo a >f; bash -euC -c 'export SHELLOPTS; env echo a; cat f'`,
  })
})

t.test("awk's input", given, async t => {
  const sum = "awk '{ n += $1 } END { print n, NR }'"
  await checkLikeHost(t, {
    'a large pipe': `seq 60000 | ${sum}`,
    'a large file': `seq 60000 >f; ${sum} <f; ${sum} f`,
    'a slow pipe': `{ echo 1; sleep 1; echo 2; } | ${sum}`,
    'a late pipe': `{ sleep 2; echo 1; } | ${sum}`,
    'an endless pipe': "yes 2>/dev/null | awk 'NR == 3 { print; exit }'",
    'a file that is partly read': `seq 4 >f; { read line; ${sum}; cat; } <f`,
    'input that awk does not read': "echo a | { awk 'BEGIN { print 1 }'; cat; }",
    'a program that turns out long': "echo 1 | awk '{ for (i = 0; i < 3e7; i++) n++; print n, $1 }'",
  })
})

t.test('the input of the BSD text tools', given, async t => {
  const bytes = "od -An -v -tx1 | tr -d ' \\n' | cksum"
  await checkLikeHost(t, {
    'a short pipe': `echo abc | ${bytes}`,
    'a large pipe': 'seq 60000 | rev | cksum',
    'a short pipe with a long answer': `seq 9000 | ${bytes}`,
    'a large file': 'seq 60000 >f; rev <f | cksum; rev f | cksum',
    'a short file with a long answer': `seq 9000 >f; { ${bytes}; } <f`,
    'a slow pipe': '{ echo ab; sleep 1; echo cd; } | rev',
    'an endless pipe': "yes 2>/dev/null | od -An -N2 -tx1 | tr -d ' \\n'",
    'a file that is partly read': 'seq 10 13 >f; { read line; rev; cat; } <f',
    'a file that changes': 'for n in 12 12 12 34; do echo $n >f; rev f; done',
    'NUL in the output': 'echo YQBi | base64 -d | cksum',
  })
})

t.test('a repeated call is answered from a memo', given, async t => {
  // With no door, a wrapper that had to ask would wait for ever.
  const script = `${findDesk}; for n in 1 2; do date -r 0 +%Y; done; mv "$desk/door" "$desk/shut"; date -r 0 +%Y`
  const [result] = await runScripts(t, 'macos', [script], { timeout: 120_000 })
  t.has(result, { status: 0, stdout: '1970\n1970\n1970\n' })
})

t.test('a memo answers no other call, and none whose answer may have changed', given, async t => {
  const thrice = call => `for n in 1 2 3; do ${call}; done`
  const rows = [
    [`${thrice("expr 'a b' = 'a c'")}; expr 'a b' = 'a b'`, '0\n0\n0\n1\n'],
    [`${thrice("basename 'a b' c")}; basename a 'b c'; basename 'a b c'`, 'a b\na b\na b\na\na b c\n'],
    [thrice('echo >>f; stat -f %z f'), '1\n2\n3\n'],
    [thrice(`echo $n | awk '{ print }'`), '1\n2\n3\n'],
    [`${thrice('mktemp aX bXXXXXXXXX; rm a?')} | grep ^b | sort -u | grep -c .`, '3\n'],
    [`${thrice('date -v+1d +%s; sleep 1')} | sort -u | grep -c .`, '3\n'],
    [`${thrice('TZ=UTC date -j 010100001970.00 +%s')}; TZ=AAA-1 date -j 010100001970.00 +%s`, '0\n0\n0\n-3600\n'],
    [
      raw`try() { printf '\377' | tr a b >/dev/null; echo $?; }; ${thrice('try')}; export LC_ALL=C.UTF-8; ${thrice('try')}`,
      '0\n0\n0\n1\n1\n1\n',
    ],
    [
      `${thrice('head -n -1 /dev/null; echo $?')}; SHPORT_LIFTED=head/no-negative-count head -n -1 /dev/null; echo $?`,
      '1\n1\n1\n0\n',
    ],
  ]
  const results = await runScripts(
    t,
    'macos',
    rows.map(([script]) => script),
  )
  rows.forEach(([script, output], index) => t.equal(results[index].stdout, output, script))
  t.strictSame(results.at(-1).quirks, Array(3).fill('head/no-negative-count'), 'a quirk is recorded each time')
})

t.test('a wrapper that is killed half-way disturbs no other', given, async t => {
  const script = `for n in $(seq 60); do basename /a/killed >/dev/null & test $((n % 2)) = 0 || /bin/true; kill -9 $!; basename /a/$n; done 2>/dev/null
mkfifo p; awk 1 <>p & sleep 0.2; kill $!; wait $! 2>/dev/null; echo $?`
  await checkLikeHost(t, { killed: script })
})

t.test('only the user can reach the translator', given, async t => {
  const project = makeProject(t)
  const script = `${findDesk}; echo "$desk" >d; mv d desk; until test -e done; do sleep 0.1; done`
  const running = project.shport(['exec', '--on', 'macos', '--', 'sh', '-c', script], {
    through: ['sh', '-c', 'umask 0; exec "$@"', 'sh'],
  })
  await waitFor(project, 'desk')
  const desk = project.read('desk').trim()
  const othersRights = ['..', 'door', 'bell0'].map(name => statSync(`${desk}/${name}`).mode & 0o077)
  project.write('done', '')
  await running
  t.strictSame(othersRights, [0, 0, 0])
})

for (const ending of ['ends', 'is killed']) {
  t.test(`a child goes on working after shport ${ending}`, { ...needsNamespaces('setsid'), ...given }, async t => {
    const project = makeProject(t, {
      'child.sh': `: >started
until test -e go; do sleep 0.1; done
{ echo a | sed s/a/b/; echo c d | awk '{ print $2 }'; echo e | wc -l; } >out 2>&1
mv out result`,
    })
    const stay = ending === 'ends' ? 'test -e started' : 'test -e go'
    const script = `setsid sh child.sh & until ${stay}; do sleep 0.1; done`
    const running = project.shport(['exec', '--on', 'freebsd+with-setsid', '--', 'sh', '-c', script], {
      stdout: 'ignore',
      stderr: 'ignore',
      all: false,
      env: { TMPDIR: project.root },
    })
    await waitFor(project, 'started')
    if (ending === 'is killed') running.kill('SIGKILL')
    await running
    project.write('go', '')
    await waitFor(project, 'result')
    t.equal(project.read('result'), 'b\nd\n       1\n')
  })
}
