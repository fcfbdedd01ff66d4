// Runs many small scripts on one platform, each in an empty folder, for the price of preparing it once.
import { readFileSync } from 'node:fs'
import { findSystemProgram } from '../../dist/harness/host/programs.js'
import { makeProject } from './project.js'

export const readRows = name =>
  readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map(line => JSON.parse(line))

// A faulty date shim could set the clock, so root gives up that right.
export const withoutClockRights =
  process.getuid() === 0 && findSystemProgram('setpriv')
    ? ['setpriv', '--bounding-set=-sys_time', '--inh-caps=-sys_time']
    : []

const driver = `umask 022
number=0
while test -d "$number"
do
	(cd "$number" && SHPORT_QUIRK_LOG=$PWD.quirks "$1" "../$number.sh" >"../$number.out" 2>"../$number.err" </dev/null; echo $? >"../$number.status")
	number=$((number + 1))
done`

export async function runScripts(t, platform, scripts, { shell = 'sh', flags = [], ...options } = {}) {
  const project = makeProject(t, Object.fromEntries(scripts.map((script, number) => [`${number}.sh`, script])))
  await project.start(['mkdir', ...scripts.map((_, number) => String(number))])
  const { failed, all } = await project.shport(
    ['exec', '--on', platform, ...flags, '--', 'sh', '-c', driver, 'sh', shell],
    {
      ...options,
      through: withoutClockRights,
      env: { TZ: 'UTC', LC_ALL: 'C', ...options.env },
    },
  )
  if (failed) throw new Error(all)
  return scripts.map((_, number) => ({
    status: Number(project.read(`${number}.status`)),
    stdout: project.read(`${number}.out`),
    stderr: project.read(`${number}.err`),
    quirks: project.exists(`${number}.quirks`)
      ? project
          .read(`${number}.quirks`)
          .split('\0')
          .slice(0, -1)
          .map(record => record.split('\x1f')[0])
      : [],
  }))
}
