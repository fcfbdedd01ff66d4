// The hooks in hooks/, under the real commands.
import { execFileSync } from 'node:child_process'
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { quoteCommand } from '../../dist/base/shell-quote.js'
import { needs } from '../support/needs.js'
import { checks, cliPath, executable, makeProject, packageRoot } from '../support/project.js'
import { gitEnv, makeRepository } from '../support/repository.js'

const isClean = 'test -z "$GIT_DIR$GIT_EXEC_PATH$GIT_CONFIG_PARAMETERS"'

/** A linked worktree, where Git does set GIT_DIR for a push. Its branch adds a test, and then breaks it. */
function prepare(t, hook) {
  const repository = makeRepository(t, { 't/untouched.t': checks('false') })
  const outside = makeProject(t, {
    'bin/shport': executable(`#!/bin/sh\nexec ${quoteCommand([process.execPath, cliPath])} "$@"\n`),
  })
  const sh = script => repository.sh(`cd ${quoteCommand([outside.root])}; ${script}`)
  repository.sh(`git worktree add -qb topic ${quoteCommand([outside.path('work')])}`)
  outside.write('work/t/new.t', checks(`${isClean} && true`))
  sh(`git init -q --bare remote; cd work; git remote add origin ../remote; git push -q origin main
    git add t; git commit -qm good; sed s/true/false/ t/new.t >broken; mv broken t/new.t; git commit -qam bad; git checkout -q HEAD^ t`)
  copyFileSync(join(packageRoot, 'hooks', hook), repository.path('.git/hooks', hook))
  const env = { ...gitEnv, PATH: `${outside.path('bin')}:${process.env.PATH}` }
  return { sh, git: (...args) => outside.start(['git', '-c', 'a.b=c', ...args], { cwd: outside.path('work'), env }) }
}

t.test('pre-push tests the pushed commit, whatever the working tree holds', needs('git'), async t => {
  const { git, sh } = prepare(t, 'pre-push')
  t.match(await git('push', 'origin', 'topic^:refs/heads/topic'), { exitCode: 0, all: /PASS +host +t\/new.t/ })
  t.match(await git('push', 'origin', 'topic'), { exitCode: 1, all: /FAIL +host +t\/new.t/ })
  t.equal(sh('git -C remote log -1 --format=%s topic'), 'good\n')
  t.match(await git('push', 'origin', ':topic'), { exitCode: 0 })
  t.equal(sh('git -C work worktree list').trim().split('\n').length, 2)
})

const needsSendEmail = () =>
  needs('git').skip
    ? needs('git')
    : needs(join(execFileSync('git', ['--exec-path'], { encoding: 'utf8' }).trim(), 'git-send-email'))

t.test('sendemail-validate tests each patch of a series', needsSendEmail(), async t => {
  const { git, sh } = prepare(t, 'sendemail-validate')
  sh('git -C work format-patch -q --cover-letter -o ../patches main')
  const send = (...paths) =>
    git(
      'send-email',
      '--dry-run',
      '--force',
      '--confirm=never',
      '--smtp-server=/bin/false',
      '--to=list@example.com',
      ...paths,
    )
  t.match(await send('../patches/0000-cover-letter.patch', '../patches/0001-good.patch'), {
    exitCode: 0,
    all: /PASS +host +t\/new.t.*Dry-OK/s,
  })
  const { failed, all } = await send('../patches/0002-bad.patch')
  t.ok(failed)
  t.match(all, /FAIL +host +t\/new.t.*rejected by sendemail-validate/s)
  t.notMatch(all, 'Dry-OK')
})
