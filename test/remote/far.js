// What the tests of images and of ssh share. A place has `toml`, its keys for a platform, and the `env` to reach it.
import { randomInt } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { orElse } from '../../dist/base/file-system.js'
import { listLiveProcesses } from '../../dist/harness/process/process-table.js'
import { makeProject } from '../support/project.js'

export const overSsh = ({ args }) => ({ toml: `ssh = ${JSON.stringify(args)}`, env: {} })
export const inImage = (image, { env }) => ({ toml: `image = "${image}"`, env })

/** Its platform "far" is at the place, with `more` keys. Its commands run on that unless they name another. */
export function makeFarProject(t, place, files, { more = '', make = makeProject } = {}) {
  const project = make(t, { ...files, 'shport.toml': `on = "far"\n[platforms.far]\n${place.toml}\n${more}` })
  const withEnv = options => ({ ...options, env: { ...place.env, ...options?.env } })
  return {
    ...project,
    run: (args, options) => project.run(args, withEnv(options)),
    shport: (args, options) => project.shport(args, withEnv(options)),
  }
}

/** A sleep with arguments of its own. `isOver` looks for it from a test, and `count` from here, in containers too. */
export function makeNap() {
  const seconds = `600.${randomInt(1e9)}`
  const isNapping = ({ pid }) =>
    orElse(() => readFileSync(`/proc/${pid}/cmdline`, 'utf8'), '').endsWith(`sleep\0${seconds}\0`)
  const isOver = `! cat /proc/[0-9]*/cmdline | tr '\\0' ' ' | grep 'sleep[ ]${seconds}'`
  return { command: `sleep ${seconds}`, isOver, count: () => listLiveProcesses().filter(isNapping).length }
}

export const failing = report => report.files.filter(({ runs }) => runs.far.status !== 'pass')
