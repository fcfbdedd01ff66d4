// Throwaway projects, and the built command to run in them.
import { execa } from 'execa'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { removeTree } from '../../dist/harness/host/workspace.js'

export const packageRoot = fileURLToPath(new URL('../..', import.meta.url))
export const cliPath = join(packageRoot, 'dist/harness/cli/main.js')
export const libraryPath = join(packageRoot, 'dist/shport-lib.sh')

// A test runner may put loaders into NODE_OPTIONS, and users have none.
const asAUserWould = ['/bin/sh', '-c', 'unset NODE_OPTIONS NODE_V8_COVERAGE FORCE_COLOR; exec "$@"', 'sh']

/** `files` maps paths to contents. A file that starts with #! gets no run bit unless it is given as { text, mode }. */
export function makeProject(t, files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'project-')))
  t.teardown(() => removeTree(root))
  const project = {
    root,
    path: (...names) => join(root, ...names),
    exists: name => existsSync(join(root, name)),
    read: name => readFileSync(join(root, name), 'utf8'),
    write(name, content) {
      mkdirSync(dirname(join(root, name)), { recursive: true })
      writeFileSync(join(root, name), content.text ?? content, { mode: content.mode })
    },
    start: (command, options) =>
      execa(asAUserWould[0], [...asAUserWould.slice(1), ...command], {
        cwd: root,
        reject: false,
        all: true,
        stdin: options?.input === undefined ? 'ignore' : 'pipe',
        ...options,
      }),
    shport: (args, options) =>
      project.start([...(options?.through ?? []), process.execPath, options?.cli ?? cliPath, ...args], options),
    /** Adds the report to the command's result. */
    async run(args = [], options) {
      const result = await project.shport(['run', ...args], options)
      if (!project.exists('.shport/report.json')) throw new Error(`no report:\n${result.all}`)
      return { ...result, report: JSON.parse(project.read('.shport/report.json')) }
    },
  }
  for (const [name, content] of Object.entries(files)) project.write(name, content)
  return project
}

export const executable = text => ({ text, mode: 0o755 })

/** A script whose one case passes if the command succeeds. */
export const checks = command =>
  `#!/bin/sh\necho 1..1\nif ${command}\nthen echo ok 1 - check\nelse echo not ok 1 - check; exit 1\nfi\n`

export const usingLibrary = body => `#!/bin/sh\ntest_description=test\n. "$SHPORT_LIB"\n${body}\ntest_done\n`

export const findFile = (report, path) => report.files.find(file => file.path === path)

export const runStatuses = (report, platform = 'host') =>
  Object.fromEntries(report.files.map(({ path, runs }) => [path, runs[platform]?.status]))

export const caseStatuses = (file, platform = 'host') =>
  Object.fromEntries(file.cases.map(({ name, results }) => [name, results[platform].status]))

/** Each case as "name: status (reason)". */
export const describeCases = (file, platform = 'host') =>
  file.cases.map(
    ({
      name,
      results: {
        [platform]: { status, reason },
      },
    }) => `${name}: ${status}${reason ? ` (${reason})` : ''}`,
  )
