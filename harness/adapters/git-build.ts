// Git's suite takes its Perl and its shell from GIT-BUILD-OPTIONS, so it gets a stand-in build folder with other
// options.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { isFile, isFolder, listFolder, readStart } from '../../base/file-system.js'
import { isExecutable } from '../../base/find-program.js'
import { quote } from '../../base/shell-quote.js'
import { renderShebang } from '../../shims/wrapper/render.js'
import type { Variables } from '../config/variables.js'
import type { Workspace } from '../host/workspace.js'
import { writePatched } from '../platform/host-scripts.js'
import { linkEntries } from '../platform/mirror.js'
import { isAbsent, isPolyfilled } from '../platform/plan.js'
import type { Platform } from '../platform/platform.js'
import { readShebangOf } from './language.js'

export const optionsName = 'GIT-BUILD-OPTIONS'
const launchersName = 'bin-wrappers'
const shShebang = '#!/bin/sh\n'
const loadHook = 'test -z "${SHPORT_HOOK-}" || . "$SHPORT_HOOK"\n'
const optionalLanguages = [
  { tool: 'perl', pathOption: 'PERL_PATH', offOption: 'NO_PERL' },
  { tool: 'python', pathOption: 'PYTHON_PATH', offOption: 'NO_PYTHON' },
]

export function findBuildFolder(sourceFolder: string, env: Readonly<Variables>): string | undefined {
  const named = resolve(sourceFolder, env.GIT_BUILD_DIR || '.')
  const pointer = join(named, 'GIT-BUILD-DIR')
  const build = isFile(pointer) ? readFileSync(pointer, 'utf8').trim() : named
  return isFile(join(build, optionsName)) ? build : undefined
}

export function prepareBuildFolder(
  build: string,
  platform: Platform,
  workspace: Workspace,
): { folder: string; testShell: string | undefined } {
  return workspace.once(`git ${platform.plan.name} ${build}`, () => {
    const options = readFileSync(join(build, optionsName), 'utf8')
    const readOption = (name: string): string => new RegExp(`^${name}='(.*)'$`, 'm').exec(options)?.[1] ?? ''
    const overrides = chooseOverrides(readOption, platform)
    const folder = workspace.makeFolder()
    const swapsLaunchers =
      platform.plan.target !== undefined && platform.isolation === 'namespace' && isFolder(join(build, launchersName))
    const stale = listStaleScripts(build, platform)
    const replaced = [optionsName, ...stale, ...(swapsLaunchers ? [launchersName] : [])]
    linkEntries(build, folder, name => !replaced.includes(name))
    for (const name of stale) writePatched(join(build, name), join(folder, name), platform.relocate)
    if (swapsLaunchers) copyLaunchers(build, folder, platform.locateOriginal('/bin/sh'), stale.length > 0)
    writeFileSync(join(folder, optionsName), `${options}\n${writeOptions(overrides)}`)
    return { folder, testShell: platform.locate(overrides.TEST_SHELL_PATH ?? readOption('TEST_SHELL_PATH')) }
  })
}

/** What is added to a real platform's options, which only the far side can read. */
export function writeFarOptions({ plan, sh }: Platform): string {
  const overrides: Variables = plan.tools.has('sh') ? { SHELL_PATH: sh, TEST_SHELL_PATH: sh } : {}
  for (const { pathOption, offOption } of optionalLanguages.filter(({ tool }) => isAbsent(plan, tool)))
    Object.assign(overrides, { [pathOption]: '', [offOption]: 'YesPlease' })
  return writeOptions(overrides)
}

function writeOptions(overrides: Variables): string {
  return [...Object.entries(overrides).map(([name, value]) => `${name}=${quote(value)}`), loadHook].join('\n')
}

/**
 * Each call of git passes through one of these scripts, which only set variables. macOS's sh would start bash for each.
 */
function copyLaunchers(build: string, standIn: string, hostShell: string, hasOwnScripts: boolean): void {
  const [source, copy] = [join(build, launchersName), join(standIn, launchersName)]
  const scripts = listFolder(source).filter(name => isShScript(join(source, name)))
  mkdirSync(copy)
  linkEntries(source, copy, name => !scripts.includes(name))
  for (const name of scripts) {
    const body = readFileSync(join(source, name), 'utf8').slice(shShebang.length)
    const pointed = hasOwnScripts ? body.replace(/^GIT_EXEC_PATH=.*/m, () => `GIT_EXEC_PATH=${quote(standIn)}`) : body
    writeFileSync(join(copy, name), renderShebang(hostShell) + pointed, { mode: 0o755 })
  }
}

/** The build wrote the host's path of Perl or Python into these. A build on the real system would write another. */
function listStaleScripts(build: string, { relocate }: Platform): string[] {
  return listFolder(build).filter(name => {
    const [interpreter] = (!name.includes('.') && readShebangOf(join(build, name))) || []
    return interpreter !== undefined && relocate(interpreter) !== interpreter
  })
}

function isShScript(path: string): boolean {
  return isExecutable(path) && readStart(path, shShebang.length).toString() === shShebang
}

function chooseOverrides(readOption: (name: string) => string, platform: Platform): Variables {
  const { plan } = platform
  const overrides: Variables = {}
  for (const { tool, pathOption, offOption } of optionalLanguages) {
    const name = basename(readOption(pathOption))
    if (isPolyfilled(plan, tool)) {
      overrides[pathOption] = platform.locate(tool) ?? ''
      overrides[offOption] = 'YesPlease'
    } else if (isAbsent(plan, tool) || isAbsent(plan, name)) {
      overrides[pathOption] = ''
      overrides[offOption] = 'YesPlease'
    } else if (plan.tools.has(name) || platform.locate(readOption(pathOption)) === undefined) {
      overrides[pathOption] = platform.locate(name) ?? readOption(pathOption)
    }
  }
  // This lint starts Perl for every script, and tells nothing about the platform.
  // The library's own check of && chains stays on.
  if (isPolyfilled(plan, 'perl')) overrides.GIT_TEST_EXT_CHAIN_LINT = '0'
  for (const option of ['SHELL_PATH', 'TEST_SHELL_PATH']) {
    const shell = readOption(option)
    if (plan.tools.has('sh')) overrides[option] = platform.sh
    else if (plan.tools.has(basename(shell))) overrides[option] = platform.locate(shell) ?? platform.sh
  }
  return overrides
}
