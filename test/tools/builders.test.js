// tar, gzip and make, which run other programs of the host's where those are installed.
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { readHostPath } from '../../dist/base/find-program.js'
import { needsGnuTools } from '../support/needs.js'
import { runScripts } from '../support/scripts.js'

const withMakefile = (lines, command = 'make') => `cat >Makefile <<'EOF'\n${lines.join('\n')}\nEOF\n${command}`

/** A row is a script, its output (false if it fails), and a quirk that must fire. */
async function check(t, platform, rows, options) {
  const scripts = rows.map(([script]) => script)
  const results = await runScripts(t, platform, scripts, options)
  rows.forEach(([script, output, quirk], index) => {
    const { status, stdout, quirks } = results[index]
    t.strictSame([status === 0 && stdout, quirk && quirks.find(id => id === quirk)], [output, quirk], script)
  })
}

function makePathWithout(t, ...programs) {
  const folder = join(t.testdir(), 'bin')
  mkdirSync(folder)
  const seen = new Set(programs)
  for (const source of readHostPath()) {
    for (const name of attemptListing(source).filter(name => !seen.has(name))) {
      seen.add(name)
      symlinkSync(join(source, name), join(folder, name))
    }
  }
  return folder
}

function attemptListing(folder) {
  try {
    return readdirSync(folder)
  } catch {
    return []
  }
}

const recursion = withMakefile(
  ['all: a b', 'a b:', '\t@$(MAKE) -s -C sub', ''],
  'mkdir sub; printf "all:\\n\\t@echo sub\\n" >sub/Makefile; make -s -j 2 2>&1 | grep -v ^---',
)

t.test('tar is bsdtar', needsGnuTools('tar', 'bsdtar'), t =>
  check(t, 'macos', [
    [': >f; tar -cf a.tar -s ,^,pkg/, f; tar tf a.tar', 'pkg/f\n'],
    [': >f; tar czf - f | tar tf -', 'f\n'],
    [': >f; tar -acf a.zip f; head -c 2 a.zip', 'PK'],
    [
      ': >f; tar --owner=me:7 --group=8 -cf a.tar f; set -- $(tar tvf a.tar); echo $# $3',
      '9 me\n',
      'tar/lists-like-ls',
    ],
  ]),
)

t.test('gzip unpacks other formats', needsGnuTools('gzip', 'bzip2', 'xz'), t =>
  check(t, 'freebsd', [
    ['echo a | bzip2 | gzip -dc; echo b | xz | zcat', 'a\nb\n'],
    ['echo a | bzip2 >f.bz2; chmod 600 f.bz2; gunzip f.bz2; ls; cat f; stat -f %Lp f', 'f\na\n600\n'],
  ]),
)

t.test('make on macOS is 3.81', needsGnuTools('make'), t =>
  check(t, 'macos', [
    ['make --version | sed 1q; make --help | grep -c -e --jobs -e output-sync', 'GNU Make 3.81\n1\n'],
    ['make -O', false, 'make/no-O'],
    [
      withMakefile(['all:', '\t@echo $(MAKE_VERSION) $(MAKEFILE_LIST) $(filter oneshell,$(.FEATURES))']),
      '3.81 Makefile\n',
    ],
    [withMakefile(['%: force', '\t@echo $@', 'Makefile force: ;'], 'make one'), 'one\n'],
    [
      withMakefile(['.ONESHELL:', 'all:', '\t@x=1', '\t@echo "[$$x]" $(MAKEFILE_LIST)'], 'make -j 2'),
      '[] Makefile\n',
      'make/is-3.81',
    ],
    [withMakefile(['.SHELLFLAGS = -ec', 'all:', '\t@false; echo on']), 'on\n', 'make/is-3.81'],
    [withMakefile(['A != echo a', 'define B =', 'b', 'endef', 'all:', '\t@echo "[$A$B$(file <Makefile)]"']), '[]\n'],
    [withMakefile(['A ::= a', 'all:;@:']), false, 'make/is-3.81'],
    [withMakefile(['undefine A', 'all:;@:']), false, 'make/is-3.81'],
    [withMakefile(['ifneq ($(MAKE_VERSION),3.81)', 'undefine A', 'endif', 'all:;@echo guarded']), 'guarded\n'],
    [
      withMakefile(['define A', 'test 1 != 2', 'endef', 'all:', '\t@$A && file() { echo $$1; } && echo $$(file x)']),
      'x\n',
    ],
    [withMakefile(['-include made.mk', 'all:;@echo $A', 'made.mk:;@echo A=1 >$@'], 'make all'), '1\n'],
    [recursion, 'sub\nsub\n'],
  ]),
)

t.test('make on FreeBSD is bmake', needsGnuTools('make', 'bmake'), t =>
  check(t, 'freebsd', [
    [
      withMakefile(['A = 1', 'B = ${A}', '.if ${A} == 1', 'all:', '\t@echo one', '.endif'], 'make; make -V B'),
      'one\n1\n',
    ],
    [withMakefile(['ifeq (a,a)', 'endif', 'all:;@:']), false, 'make/is-bmake'],
    [withMakefile(['ifeq (a,a)', 'all:;@echo gnu', 'endif'], 'gmake'), 'gnu\n'],
    ['echo "all:;@:" >GNUmakefile; make', false, 'make/is-bmake'],
    [withMakefile(['all:;@:'], 'printf "all:\\n\\t@echo \\${.MAKE.OS}\\n" >BSDmakefile; make'), 'FreeBSD\n'],
    [withMakefile(['all:', '\t-@false; echo on'], 'make -s | sed 1q; make -s -j2 | grep -x on'), 'on\non\n'],
    [withMakefile(['all:', '\t@false; echo on']), false, 'make/recipes-stop-at-errors'],
    [withMakefile(['all:', '\t+@make -s -f inner'], "echo 'all:;@echo $A' >inner; gmake -s -j2 A=1"), '1\n'],
    ['make --version', false, 'make/no--version'],
    [recursion, 'sub\nsub\n'],
  ]),
)

const goesOn = withMakefile(['all:', '\t@false; echo $(MACHINE_ARCH)'])
const forGnu = [withMakefile(['ifeq (a,a)', 'endif', 'all:;@:']), false, 'make/is-bmake']

t.test("NetBSD's make lets a line go on after an error", needsGnuTools('make', 'bmake'), t =>
  check(t, 'netbsd', [forGnu, [goesOn, 'x86_64\n']]),
)

t.test("OpenBSD's make does not", needsGnuTools('make', 'bmake'), t =>
  check(t, 'openbsd', [forGnu, [goesOn, false, 'make/recipes-stop-at-errors'], [recursion, 'sub\nsub\n']]),
)

t.test('a host without bsdtar and bmake', needsGnuTools('tar', 'gzip', 'make'), async t => {
  const PATH = makePathWithout(t, 'bsdtar', 'bmake')
  const advice = 'without bsdtar (install libarchive-tools)'
  const rows = [
    ['mkdir d e; : >d/f; tar czvf a.tgz d 2>&1; tar xf a.tgz -C e --strip-components 1; ls e', 'a d\na d/f\nf\n'],
    [': >f; tar cf a.tar f; tar xzvf a.tar 2>err; cat err', 'x f\n'],
    ['tar cf a.tar none; echo $?', '1\n'],
    [': >f; tar -acf a.zip f', false, `not simulated: tar -a, ${advice}`],
    [': >f; tar czf - f | tar tf -', false, `not simulated: tar on what GNU's tar can't read, ${advice}`],
    ['make', false, "not simulated: BSD's make, without bmake (install bmake)"],
  ]
  await t.test('freebsd', t => check(t, 'freebsd', rows, { env: { PATH } }))
})
