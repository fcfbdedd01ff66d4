// Other projects' suites on macos, against the same shell with the host's tools. A variable names each one's checkout.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { compare, shport } from './compare.js'

// From all parts of Git's suite. Each takes a few seconds at most, and starts no server.
const gitNumbers =
  '0002 0005 0020 0050 0060 1002 1007 1020 1303 1402 2003 2012 2102 3000 3050 3300 3700 4001 4006 4030 4101 4204 5150 5302 5501 6000 6101 7001 7104 8003'.split(
    ' ',
  )

const suites = [
  {
    title: "todo.txt-cli's suite",
    variable: 'TODO_TXT_SOURCE',
    folder: 'tests',
    isTest: name => /^t\d{4}-.*\.sh$/.test(name),
  },
  {
    title: "shunit2's suite",
    variable: 'SHUNIT2_SOURCE',
    folder: '.',
    isTest: name => name.endsWith('_test.sh'),
    // Some of its tests need GNU's sed.
    mayFailTests: true,
  },
  {
    title: `${gitNumbers.length} of Git's scripts`,
    variable: 'GIT_SOURCE',
    folder: 't',
    isTest: name => name.endsWith('.sh') && gitNumbers.includes(name.slice(1, 5)),
    withProve: true,
  },
]

for (const { title, variable, folder, isTest, withProve, mayFailTests } of suites) {
  if (!process.env[variable]) {
    console.log(`${title}: left out. Set ${variable} to a checkout that is ready to test.`)
    continue
  }
  const cwd = join(process.env[variable], folder)
  const scripts = readdirSync(cwd).filter(isTest)
  const out = mkdtempSync(join(tmpdir(), 'bench-'))
  const runOn = platform => [...shport, 'run', '-j2', '--out', out, '--on', platform, ...scripts]
  compare(title, { cwd, mayFailTests, commands: { macos: runOn('macos'), bash: runOn('bash') } })
  if (withProve)
    compare(title, { cwd, commands: { host: runOn('host'), prove: ['prove', '-j2', '--exec', 'sh', ...scripts] } })
  rmSync(out, { recursive: true })
}
