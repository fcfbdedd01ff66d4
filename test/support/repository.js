// A throwaway project that is also a Git repository.
import { execFileSync } from 'node:child_process'
import { makeProject } from './project.js'

export const gitEnv = {
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'A',
  GIT_AUTHOR_EMAIL: 'a@example.com',
  GIT_COMMITTER_NAME: 'A',
  GIT_COMMITTER_EMAIL: 'a@example.com',
}

/** The files are committed on main. `sh` runs a script at the top. */
export function makeRepository(t, files) {
  const project = makeProject(t, files)
  const sh = script =>
    execFileSync('sh', ['-ec', script], {
      cwd: project.root,
      env: { PATH: process.env.PATH, ...gitEnv },
      encoding: 'utf8',
      stdio: 'pipe',
    })
  sh('git init -q -b main && git add . && git commit -qm first')
  return { ...project, sh }
}
