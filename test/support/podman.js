// A podman with a store of its own, and images that are made from this machine's programs.
import { execa, execaSync } from 'execa'
import { cpSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { findSystemProgram } from '../../dist/harness/host/programs.js'
import { removeTree } from '../../dist/harness/host/workspace.js'
import { needs, skipUnlessRequired } from './needs.js'

// These settings also work inside a sandbox, where crun, a network and higher limits are refused.
const engineSettings = `
[containers]
netns = "none"
default_ulimits = ["nofile=1024:1024", "nproc=4096:4096"]
[engine]
runtime = "runc"
events_logger = "none"
cgroup_manager = "cgroupfs"
`

/**
 * Answers with `skip` where no container can run. Otherwise `env` points podman at the store, and `image` is BusyBox
 * alone. `makeImage` makes others.
 */
export async function startPodman(t) {
  const missing = needs('podman', 'runc', 'busybox', 'ldd').skip
  if (missing) return skipUnlessRequired(missing)
  const folder = mkdtempSync(join(tmpdir(), 'podman-'))
  const env = {
    CONTAINERS_CONF: join(folder, 'containers.conf'),
    CONTAINERS_STORAGE_CONF: join(folder, 'storage.conf'),
    SHPORT_ENGINE: 'podman',
  }
  writeFileSync(env.CONTAINERS_CONF, `${engineSettings}tmp_dir = "${folder}/tmp"\n`)
  writeFileSync(
    env.CONTAINERS_STORAGE_CONF,
    `[storage]\ndriver = "vfs"\ngraphroot = "${folder}/store"\nrunroot = "${folder}/run"\n`,
  )
  const podman = (...args) => execa('podman', args, { env, reject: false })
  t.teardown(async () => {
    await podman('rm', '--all', '--force', '--time', '0')
    // Without root, only podman's own namespace may remove what a container wrote.
    if (process.getuid() !== 0) await podman('unshare', 'rm', '-rf', join(folder, 'store'))
    removeTree(folder)
  })

  /** `programs` are paths of the host's, `sh` is one of them, and `changes` are lines of a Containerfile, such as "USER 1000". */
  async function makeImage(name, { programs = [], without = [], changes = [], sh } = {}) {
    const root = join(folder, name)
    furnish(root, programs, sh ? [...without, 'sh'] : without)
    if (sh) symlinkSync(sh, join(root, 'bin/sh'))
    await execa('tar', ['-cf', `${root}.tar`, '-C', root, '.'])
    const flags = ['ENV PATH=/usr/bin:/bin', ...changes].flatMap(change => ['--change', change])
    await execa('podman', ['import', '--quiet', ...flags, `${root}.tar`, `localhost/${name}`], { env })
    return `localhost/${name}`
  }

  try {
    const image = await makeImage('busybox')
    await execa('podman', ['run', '--rm', image, 'true'], { env })
    const listContainers = async () => (await podman('ps', '--all', '--quiet')).stdout.split('\n').filter(Boolean)
    return { env, image, makeImage, podman, listContainers }
  } catch (error) {
    return skipUnlessRequired(`podman can't run a container here: ${error.stderr?.split('\n').at(-1) ?? error.message}`)
  }
}

function furnish(root, programs, without) {
  const busybox = findSystemProgram('busybox')
  const copy = (from, to) => cpSync(from, join(root, to), { dereference: true })
  copy(busybox, '/bin/busybox')
  for (const program of programs) copy(program, program)
  for (const library of [busybox, ...programs].flatMap(listLibraries)) copy(library, library)
  const applets = execaSync(busybox, ['--list']).stdout.split('\n')
  for (const applet of applets.filter(name => name !== 'busybox' && !without.includes(name)))
    symlinkSync('busybox', join(root, 'bin', applet))
  const env = join(root, 'usr/bin/env')
  mkdirSync(dirname(env), { recursive: true })
  symlinkSync('/bin/busybox', env)
  mkdirSync(join(root, 'tmp'))
  execaSync('chmod', ['1777', join(root, 'tmp')])
}

function listLibraries(program) {
  return execaSync('ldd', [program], { reject: false }).stdout.match(/\/\S+/g) ?? []
}
