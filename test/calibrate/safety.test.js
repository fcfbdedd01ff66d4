// What may run on someone's machine: the rule that chooses the scripts, and what the chosen ones really do.
import t from 'tap'
import { inspectScript } from '../../dist/harness/calibrate/safety/inspect.js'
import { loadScripts } from '../../dist/harness/calibrate/scripts.js'
import { writeShFile } from '../../dist/harness/calibrate/sh-file.js'
import { needsGnuTools } from '../support/needs.js'
import { makeProject } from '../support/project.js'
import { runScripts, withoutClockRights } from '../support/scripts.js'

// These are only ever parsed.
const hazards = {
  'the clock': [
    'date 010100002020',
    'date -u 0101',
    'date -f %s 0',
    'date -f %s 0 -j',
    'date -s @0',
    'date -us @0',
    'date --set=@0',
    'date -a 1',
    'date -t 60',
    'date -d 20200102 +%F',
    'date -j -d 1',
    'date -j -s @0',
    'date +%F 0101',
    'date -r 0 0101',
    'date "$when"',
    'echo 0101 | xargs date',
    'hwclock -s',
  ],
  'the system': ['hostname -f', 'sysctl a.b=1', 'sysctl -w a.b 1', 'sysctl -p', '/bin/date', '$tool'],
  'other processes': ['pkill x', 'killall x', 'kill 1', 'kill -9 -1', 'kill $pid', 'kill -9 $$ 1', 'xargs kill'],
  'the network': ['curl x', ': </dev/tcp/x/1', 'tar cf x:y f', 'awk \'BEGIN { getline <"/inet/tcp/0/x/1" }\''],
  'other files': [
    'rm -rf /x',
    'rm ../x',
    'rm -r .*',
    'rm ~/x',
    'rm "$x/y"',
    'PWD=/ ; rm $PWD/x',
    'u=$(id -u); u=/x; rm $u',
    'cd /',
    'ln -s / l',
    'chown 0 /dev/null',
    'install f /x',
    'cp -t/x f',
    'dd of=/x',
    'sort -o /x',
    'csplit -f /x f 1',
    'echo >/x',
    'echo >"$x"',
    'mktemp',
    'mktemp -d',
    'mktemp -t a.XXXXXX',
    'TMPDIR=/x sort',
    "sed 'w /x'",
    'sed -i s/a/b/ /x',
    'awk \'{ print ";" >"/x" }\'',
    'find / -delete',
    'find . -exec rm {} +',
    'tar c f',
  ],
  'code within code': [
    'echo $(date 0101)',
    'echo "${x:-`date 0101`}"',
    'cat <<END\n$(date 0101)\nEND',
    'cat <(date 0101)',
    'f () { date 0101; }',
    'date () { :; }; command date 0101',
    'env A=1 nice -n 1 date 0101',
    'env -Sreboot',
    'timeout 1 reboot',
    "sh -c 'date 0101'",
    "eval 'date 0101'",
    'eval "$x"',
    "trap 'date 0101' EXIT",
    "echo 'date 0101' >s; . ./s",
    "echo 'date 0101' | sh",
    "printf 'date 0101\\n' >s; ./s",
    "sh <<'END'\ndate 0101\nEND",
    'echo x | tr x y >s; sh s',
    "echo 'reboot () { :; }' >s; . ./s; reboot",
    "sed '1e reboot'",
    'sed s/a/reboot/e',
    'awk \'BEGIN { system("reboot") }\'',
    'tar cf a -I reboot f',
    'echo "unfinished',
  ],
}

for (const [kind, scripts] of Object.entries(hazards)) {
  t.test(`a script that could reach ${kind} is refused`, async t => {
    t.strictSame(
      scripts.filter(script => !inspectScript(script).hazard),
      [],
    )
  })
}

t.test('a harmless script passes, and its programs are listed', async t => {
  const harmless = {
    'date -j -f %F 2020-01-02 +%s; date -u -d @0 -Iseconds; date -r 0 -v -1d': ['date'],
    'mkdir d; sed -n /a/p f >d/g 2>/dev/null; rm -r "$PWD/d"': ['mkdir', 'sed', 'rm'],
    "echo 'wc -l' >s; sh s": ['sh', 'wc'],
    'seq 2 | xargs -n 1 echo; sleep 1 & kill $!': ['seq', 'xargs', 'sleep'],
  }
  for (const [script, programs] of Object.entries(harmless)) t.strictSame(inspectScript(script), { programs }, script)
})

const callingDate = loadScripts().filter(({ programs }) => programs.includes('date'))

for (const platform of ['gnu', 'busybox']) {
  const given = needsGnuTools('strace', 'dash', 'busybox')
  t.test(`no script asks the kernel to set the clock, with the date of ${platform}`, given, async t => {
    const project = makeProject(t, { 'calibrate.sh': writeShFile(callingDate) })
    const calls = 'trace=execve,clock_settime,settimeofday,adjtimex,clock_adjtime'
    const strace = ['strace', '--follow-forks', '--seccomp-bpf', '-e', calls, '-o', 'trace']
    const command = ['exec', '--on', platform, '--', ...strace, 'sh', 'calibrate.sh']
    const { exitCode, stderr } = await project.shport(command, { through: withoutClockRights })
    t.equal(exitCode, 0, stderr)
    t.ok(project.read('trace').match(/execve\("\S*\/date"/g).length >= callingDate.length, 'the calls were seen')
    t.notMatch(project.read('trace'), /\b(?:clock_settime|settimeofday|adjtimex|clock_adjtime)\(/)
  })
}

t.test("no script reaches the branch in which BSD's date sets the clock", needsGnuTools(), async t => {
  const texts = callingDate.filter(({ shell }) => shell === 'sh').map(({ text }) => text)
  const controls = ['date 010100002020', 'date x']
  const scripts = [...controls, ...texts.map(text => text.replaceAll(/ 2>(?:&1|\/dev\/null)/g, ''))]
  const results = await runScripts(t, 'freebsd', scripts)
  const triedToSet = ({ stderr }) => /clock_settime|^date: illegal time format/.test(stderr)
  t.strictSame(
    scripts.filter((script, index) => triedToSet(results[index]) && !script.includes('date -j')),
    controls,
  )
  t.notMatch(
    results
      .slice(controls.length)
      .map(({ stderr }) => stderr)
      .join(''),
    /clock_settime/,
  )
})
