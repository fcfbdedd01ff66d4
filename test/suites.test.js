// The suites that ship with shport.
import t from 'tap'
import { needs, needsGnuTools } from './support/needs.js'
import { findFile, makeProject, packageRoot } from './support/project.js'

async function runShipped(t, args) {
  const project = makeProject(t)
  const result = await project.shport(['run', '--json', '--out', project.root, ...args], { cwd: packageRoot })
  t.equal(result.exitCode, 0, result.stderr)
  return JSON.parse(result.stdout)
}

t.test(
  'they pass on the platforms of "npm start", and skip what each lacks',
  needsGnuTools('git', 'perl', 'zipinfo', 'busybox'),
  async t => {
    const report = await runShipped(t, [])
    t.has(findFile(report, 'suites/zip-many-entries.t').runs, {
      'host': { status: 'pass' },
      'no-zipinfo': { status: 'skip', missing: ['ZIPINFO'] },
    })
    t.has(findFile(report, 'suites/zip-many-entries.t').runs, {
      'macos': { status: 'pass' },
      'macos@10.10': { status: 'skip' },
      'freebsd': { status: 'skip' },
    })
    t.match(findFile(report, 'suites/generate-header.t').cases[2].results, {
      'host': { status: 'pass' },
      'no-perl': { missing: ['PERL_TEST_HELPERS'] },
      'alpine': { missing: ['PERL_TEST_HELPERS'] },
    })
  },
)

const needed = { uutils: needs('/usr/lib/cargo/bin/coreutils/date'), gnu: needsGnuTools('dash') }

for (const platform of ['bash', 'ksh', 'mksh', 'zsh', 'yash', 'posh', 'busybox', ...Object.keys(needed)]) {
  // Without zipinfo the slow ZIP suite, which the shell has little part in, skips.
  t.test(`they pass on ${platform}`, needed[platform] ?? needs(platform), async t => {
    await runShipped(t, ['--on', `${platform}+no-zipinfo`])
  })
}
