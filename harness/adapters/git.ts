// Git's own suite.
import { basename, dirname, join } from 'node:path'
import type { Launch, LaunchContext } from './adapter.js'
import { findGitLibrary } from './detect.js'
import { findBuildFolder, optionsName, prepareBuildFolder } from './git-build.js'
import { prepareHook } from './hook.js'
import { LaunchError } from './launch-error.js'

export function launchGit(context: LaunchContext): Launch {
  const { file, script, interpreter, platform, env, workspace, scratch } = context
  const library = findGitLibrary(file.libraries)
  const tests = dirname(library?.path ?? file.absolutePath)
  const build = findBuildFolder(dirname(tests), env)
  if (!build)
    throw new LaunchError(`Git has not been built: ${dirname(tests)} has no ${optionsName}. Run "make" there first.`)

  const { folder, testShell } = prepareBuildFolder(build, platform, workspace)
  const takesBuildFolder = library?.text.includes('${GIT_BUILD_DIR:-') ?? true
  return {
    // As "make test" does, this starts /bin/sh scripts with the shell that the build names.
    command: testShell && interpreter.name === 'sh' ? [testShell, script] : [...interpreter.words, script],
    env: {
      ...prepareHook(context),
      GIT_BUILD_DIR: folder,
      // Before 2.48, the build folder is always the parent of this one.
      ...(!takesBuildFolder && { TEST_DIRECTORY: join(folder, basename(tests)) }),
      TEST_OUTPUT_DIRECTORY: scratch,
    },
  }
}
