import { spawnSync } from 'node:child_process'
import { closeSync, constants, mkdtempSync, openSync, rmSync } from 'node:fs'
export function makePipe(): { readEnd: number, writeEnd: number } {
  const folder = mkdtempSync('/tmp/p-'), path = `${folder}/p`
  spawnSync('/usr/bin/mkfifo', [path])
  const placeholder = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK)
  const pipe = { writeEnd: openSync(path, constants.O_WRONLY), readEnd: openSync(path, constants.O_RDONLY) }
  closeSync(placeholder)
  rmSync(folder, { recursive: true })
  return pipe
}
