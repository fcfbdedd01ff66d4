// Watching the processes that a test file starts.
import { setTimeout as sleep } from 'node:timers/promises'
import { readProcess } from '../../dist/harness/process/process-table.js'
import { usingLibrary } from '../support/project.js'

export const needsLinux = { skip: process.platform !== 'linux' && 'only Linux has /proc' }

/** A file that hangs, once it has put its id in the project's file "pid". */
export const hangs = usingLibrary(
  'test_expect_success hangs \'cd "$SHPORT_ROOT" && echo $$ >pid.new && mv pid.new pid && sleep 60\'',
)

export const isRunning = pid => readProcess(pid)?.isZombie === false

export async function waitUntil(holds) {
  // A failed test must not poll for ever.
  for (let polls = 0; !(await holds()); polls++) {
    if (polls === 3000) throw new Error(`this never held: ${holds}`)
    await sleep(20)
  }
}

export async function waitForPid(project) {
  await waitUntil(() => project.exists('pid'))
  return Number(project.read('pid'))
}
