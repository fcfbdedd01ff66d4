// Git's own suite.
import { basename, dirname, join } from 'node:path'
import { farGitScriptPath } from '../host/package-files.js'
import type { Launch, LaunchContext } from './adapter.js'
import { findGitLibrary } from './detect.js'
import { findBuildFolder, optionsName, prepareBuildFolder, writeFarOptions } from './git-build.js'
import { prepareHook } from './hook.js'
import { LaunchError } from './launch-error.js'

/** `folder` is the stand-in for the build's. */
type Start = Pick<Launch, 'command' | 'env'> & { folder: string }

export function launchGit(context: LaunchContext): Launch {
  const { file, platform, scratch } = context
  const library = findGitLibrary(file.libraries)
  const tests = dirname(library?.path ?? file.absolutePath)
  const { folder, command, env } = (platform.remote ? startThere : startHere)(dirname(tests), context)
  const takesBuildFolder = library?.text.includes('${GIT_BUILD_DIR:-') ?? true
  return {
    command,
    env: {
      ...env,
      ...prepareHook(context),
      GIT_BUILD_DIR: folder,
      // Before 2.48, the build folder is always the parent of this one.
      ...(!takesBuildFolder && { TEST_DIRECTORY: join(folder, basename(tests)) }),
      TEST_OUTPUT_DIRECTORY: scratch,
    },
  }
}

function startHere(source: string, { script, interpreter, platform, env, workspace }: LaunchContext): Start {
  const build = findBuildFolder(source, env)
  if (!build) throw new LaunchError(`Git has not been built: ${source} has no ${optionsName}. Run "make" there first.`)
  const { folder, testShell } = prepareBuildFolder(build, platform, workspace)
  // As "make test" does, this starts /bin/sh scripts with the shell that the build names.
  return {
    folder,
    command: testShell && interpreter.name === 'sh' ? [testShell, script] : [...interpreter.words, script],
  }
}

function startThere(source: string, { script, interpreter, platform, env, workspace }: LaunchContext): Start {
  const build = env.GIT_BUILD_DIR ?? ''
  const folder = workspace.once(`far git ${source} ${build}`, () => workspace.nameFolder())
  const words = interpreter.name === 'sh' ? [script] : ['', ...interpreter.words, script]
  return {
    folder,
    command: [platform.sh, farGitScriptPath, source, folder, writeFarOptions(platform), ...words],
    env: { SHPORT_GIT_BUILD: build },
  }
}
