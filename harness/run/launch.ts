// Works out the command and the environment for one run of one file.
import { join, relative } from 'node:path'
import type { Launch } from '../adapters/adapter.js'
import { adapters } from '../adapters/adapters.js'
import { locateInterpreter, readInterpreter } from '../adapters/interpreter.js'
import type { TestFile } from '../adapters/test-file.js'
import type { Project } from '../config/load.js'
import type { Variables } from '../config/variables.js'
import { buildTestEnvironment } from '../platform/environment.js'
import type { Platform } from '../platform/prepare.js'
import type { Workspace } from '../workspace.js'
import { temporaryName } from './scratch.js'

export interface PreparedLaunch extends Launch {
  env: Variables
  tracePath: string
  quirkLogPath: string
}

export function prepareLaunch(file: TestFile, platform: Platform, project: Project, workspace: Workspace, scratch: string): PreparedLaunch {
  const env = buildTestEnvironment(platform, project, file.settings.env, workspace)
  const fromCwd = relative(file.cwd, file.absolutePath)
  const script = /^[^-+].*\//s.test(fromCwd) ? fromCwd : `./${fromCwd}`
  const wanted = readInterpreter(file.absolutePath, file.settings.interpreter)
  // A project often brings its own bats.
  const path = [...env.PATH?.split(':') ?? [], join(project.root, 'node_modules', '.bin')]
  const launch: Launch = wanted
    ? adapters[file.kind]({ file, script, interpreter: locateInterpreter(wanted, platform, path, file.cwd), platform, env, workspace, scratch })
    : { command: [script] }

  const temporary = join(scratch, temporaryName)
  const tracePath = join(scratch, 'prereqs')
  const quirkLogPath = platform.plan.env.SHPORT_QUIRK_LOG ?? join(scratch, 'quirks')
  return {
    command: platform.enter([...launch.command, ...file.settings.args ?? [], ...launch.lastArgs ?? []], file.cwd),
    env: {
      ...env,
      TMPDIR: platform.plan.env.TMPDIR ?? (file.settings.env?.TMPDIR === undefined ? temporary : env.TMPDIR ?? temporary),
      PWD: file.cwd,
      // As under prove, libraries then print plain TAP and keep no counts in the tree.
      HARNESS_ACTIVE: '1',
      SHPORT_PREREQ_LOG: tracePath,
      ...platform.plan.simulated && { SHPORT_QUIRK_LOG: quirkLogPath },
      ...launch.env,
    },
    cleanUp: launch.cleanUp,
    tracePath,
    quirkLogPath,
  }
}
