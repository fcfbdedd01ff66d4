// Plays the part of a CI service: it runs a printed pipeline's shport commands, each job in a fresh copy of the project.
import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { quoteCommand } from '../../dist/base/shell-quote.js'
import { cliPath, executable, makeProject } from '../support/project.js'

const expandMatrix = (axes = {}) =>
  Object.entries(axes).reduce(
    (entries, [name, values]) => entries.flatMap(entry => values.map(value => ({ ...entry, [name]: String(value) }))),
    [{}],
  )

/** Each answers with the jobs, the report's last. The commands that set a machine up are left out. */
export const readJobs = {
  github: yaml =>
    Object.values(parse(yaml).jobs).flatMap(job =>
      expandMatrix(job.strategy?.matrix).map(entry => {
        const steps = JSON.parse(
          JSON.stringify(job.steps).replace(/\$\{\{ matrix\.(\w+) \}\}/g, (_, name) => entry[name]),
        )
        const [upload, download] = ['upload', 'download'].map(verb =>
          steps.find(({ uses }) => uses?.startsWith(`actions/${verb}-artifact@`)),
        )
        const { run, env } = steps.findLast(step => step.run)
        const survives = ({ if: condition }) => condition === '${{ !cancelled() }}'
        return {
          script: run,
          env,
          runsAfterFailure: survives(job),
          upload: { name: upload.with.name, from: upload.with.path, to: '.', afterFailure: survives(upload) },
          download: download && {
            wants: name => name.startsWith(download.with.pattern.replace(/\*$/, '')),
            to: download.with.path,
          },
        }
      }),
    ),
  gitlab: yaml =>
    Object.entries(parse(yaml, { version: '1.1' })).flatMap(([name, job]) =>
      expandMatrix(job.parallel?.matrix[0]).map(env => ({
        script: job.script.join('\n'),
        env: { ...job.variables, ...env },
        runsAfterFailure: job.when === 'always',
        upload: {
          name: [name, ...Object.values(env)].join(' '),
          from: job.artifacts.paths[0],
          to: job.artifacts.paths[0],
          afterFailure: job.artifacts.when === 'always',
        },
        download: job.dependencies && { wants: other => job.dependencies.includes(other.split(' ')[0]), to: '.' },
      })),
    ),
}

/** `programs` are more files for the jobs' PATH, and `overrides` win over the variables that a job sets. */
export function createService(t, project, { programs = {}, overrides = {} } = {}) {
  const machine = makeProject(t, {
    ...Object.fromEntries(Object.entries(programs).map(([name, text]) => [`bin/${name}`, executable(text)])),
    'bin/shport': executable(`#!/bin/sh\nexec ${quoteCommand([process.execPath, cliPath])} "$@"\n`),
  })
  const artifacts = new Map()
  let count = 0

  async function runJob({ script, env, upload, download }) {
    const folder = `job-${++count}`
    const cwd = machine.path(folder, 'checkout')
    cpSync(project.root, cwd, { recursive: true })
    for (const [name, stored] of artifacts)
      if (download?.wants(name)) cpSync(stored, join(cwd, download.to), { recursive: true })
    const variables = {
      ...env,
      ...overrides,
      PATH: `${machine.path('bin')}:${process.env.PATH}`,
      GITHUB_STEP_SUMMARY: join(cwd, 'step-summary.md'),
    }
    const result = await machine.start(['sh', '-c', script], { cwd, env: variables })
    const stored = machine.path(folder, 'artifact')
    if ((!result.failed || upload.afterFailure) && existsSync(join(cwd, upload.from))) {
      cpSync(join(cwd, upload.from), join(stored, upload.to), { recursive: true })
      artifacts.set(upload.name, stored)
    }
    return { ...result, read: path => machine.read(join(folder, 'checkout', path)) }
  }
  return { artifacts, runJob }
}
