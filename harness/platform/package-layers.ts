// The layers that install the host's programs as packages: with-TOOL, and homebrew.
import { join } from 'node:path'
import { UsageError } from '../../base/usage-error.js'
import { listToolsOfPackage } from '../../shims/tools/alpine-packages.js'
import { findUsualName, formulae, renderBrew } from '../../shims/tools/homebrew.js'
import { findBehindPackage, type Link, type Script } from '../../shims/tool-change.js'
import { wordInstallCommand } from '../host/install-command.js'
import { findSystemProgram } from '../host/programs.js'
import { findPerlPrograms } from './absent-layer.js'
import { addRestOfPackage } from './applet-layer.js'
import { findHostTools } from './gnu-tools.js'
import type { PlatformPlan } from './plan.js'
import { UnavailableError } from './unavailable.js'

export function installTool(plan: PlatformPlan, tool: string): void {
  if (tool === 'sh') throw new UsageError('Every platform has sh. To change it, use a shell\'s layer, such as "dash".')
  const tools = listToolsOfPackage(tool, plan.target)
  if (tools) return installGnuTools(plan, tools)
  const usualName = findUsualName(tool)
  const program = findSystemProgram(tool) ?? (usualName && findHostTools(`with-${tool}`).find(usualName))
  if (!program) {
    const advice = `Install the package that has it, perhaps with "${wordInstallCommand([tool])}".`
    throw new UnavailableError(`with-${tool}`, `this machine has no ${tool} either. ${advice}`)
  }
  if (tool === 'perl' && plan.removedByName.has(tool)) {
    for (const name of findPerlPrograms(plan)) if (!plan.removedByName.has(name)) plan.tools.delete(name)
  }
  install(plan, tool, { type: 'link', program })
  addRestOfPackage(plan, tool)
}

export function addHomebrew(plan: PlatformPlan): void {
  requireMacos(plan.name, plan.target?.system.name)
  const { find, programs } = findHostTools('homebrew')
  const installed: string[] = []
  for (const [formula, { prefixed = '', plain = '', unlinked = '' }] of Object.entries(formulae)) {
    const add = (tools: string, name: (tool: string) => string, folder: string, isOnPath: boolean): void => {
      for (const tool of tools.split(' ').filter(Boolean)) {
        const program = find(formula === 'gawk' ? 'gawk' : tool)
        // What an earlier layer removed stays away.
        if (!program || plan.removedByName.has(name(tool))) continue
        installed.push(formula)
        plan.packageFiles.set(join('opt', formula, folder, name(tool)), program)
        if (isOnPath) install(plan, name(tool), { type: 'link', program })
      }
    }
    add(prefixed, tool => `g${tool}`, 'bin', true)
    add(prefixed, tool => tool, 'libexec/gnubin', false)
    add(plain, tool => tool, 'bin', true)
    add(unlinked, tool => tool, 'bin', false)
  }
  const shell = programs.sh ?? '/bin/sh'
  install(plan, 'brew', { type: 'script', render: locate => renderBrew(locate(shell), [...new Set(installed)]) })
}

export function requireMacos(platform: string, system: string | undefined): void {
  if (system !== 'macos')
    throw new UsageError(`The platform "${platform}" has homebrew without macOS below it. Write "macos+homebrew".`)
}

function installGnuTools(plan: PlatformPlan, tools: readonly string[]): void {
  const { find } = findHostTools(plan.name)
  for (const tool of tools) {
    const program = find(tool)
    if (program && !plan.removedByName.has(tool)) install(plan, tool, { type: 'link', program })
  }
}

function install(plan: PlatformPlan, tool: string, change: Link | Script): void {
  plan.tools.set(tool, { ...change, place: 'package folder', shadows: findBehindPackage(plan.tools.get(tool)) })
  plan.removedByName.delete(tool)
}
