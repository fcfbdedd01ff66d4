import { readFileSync } from 'node:fs'
import t from 'tap'
import { needs } from '../support/needs.js'
import { runScripts } from '../support/scripts.js'

const calls = readFileSync(new URL('../fixtures/perl-calls.txt', import.meta.url), 'utf8')
  .split(/^=== /m)
  .slice(1)
  .map(text => ({ name: text.slice(0, text.indexOf('\n')), script: text.slice(text.indexOf('\n') + 1) }))

t.test('the polyfill answers as the real Perl does', needs('perl'), async t => {
  const [real, ours] = await Promise.all(
    ['host', 'no-perl+polyfills'].map(platform =>
      runScripts(
        t,
        platform,
        calls.map(({ script }) => script),
      ),
    ),
  )
  calls.forEach(({ name }, index) => {
    t.ok(ours[index].quirks.includes('polyfill/perl'), `${name}: ran on the polyfill`)
    t.strictSame({ ...ours[index], quirks: [] }, real[index], name)
  })
})

t.test("what it can't do dies, and names the polyfill", async t => {
  const refused = [
    'fork',
    'socket S, 2, 1, 0',
    'require IO::Socket::INET',
    'open F, "-|"',
    'flock STDIN, 1',
    'syscall 39',
    'getpwuid 0',
    'getgrnam "root"',
    'require POSIX; POSIX::setsid()',
    '$SIG{INT} = sub {}; kill INT => $$',
    '$ENV{TZ} = "JST-9"; require Time::Piece',
    'require sigtrap',
  ]
  const [caught, uncaught] = await runScripts(t, 'no-perl+polyfills', [
    `perl -le 'for (@ARGV) { eval; print $@ =~ /shport.s polyfill/ ? "named" : "$_: $@" }' ${refused.map(code => `'${code}'`).join(' ')}`,
    'perl -e "fork; print 1"',
  ])
  t.equal(caught.stdout, 'named\n'.repeat(refused.length))
  t.strictSame(
    [uncaught.status, uncaught.stdout, uncaught.stderr],
    [255, '', "The fork function is unimplemented in perl (shport's polyfill) at -e line 1.\n"],
  )
})
