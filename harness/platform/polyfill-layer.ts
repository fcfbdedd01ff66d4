// The layer that supplies a tool where the layers below lack it, or lack a feature of it.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { readStart } from '../../base/file-system.js'
import { findProgram } from '../../base/find-program.js'
import { quote } from '../../base/shell-quote.js'
import {
  emptyZip,
  polyfillNames,
  probes,
  polyfillQuestions,
  type Need,
  type PolyfillName,
} from '../../shims/polyfills/catalogue.js'
import { build } from '../../shims/polyfills/perl/layout.js'
import { renderPolyfill } from '../../shims/polyfills/render.js'
import type { ToolChange } from '../../shims/tool-change.js'
import { remember } from '../host/cache.js'
import { askProgram, findSystemProgram } from '../host/programs.js'
import { keepName } from './enforcement.js'
import { isPolyfilled, type PlatformPlan } from './plan.js'
import { UnavailableError } from './unavailable.js'

type Present = Exclude<ToolChange, { type: 'absent' }>

export function addPolyfills(plan: PlatformPlan): void {
  const sh = findSystemProgram('dash') ?? '/bin/sh'
  for (const tool of polyfillNames.filter(name => !isPolyfilled(plan, name))) {
    const below = findBelow(plan, tool)
    const need = below ? findNeed(tool, below, sh) : 'every call'
    if (!need) continue
    const module = tool === 'perl' ? locatePerl(plan) : undefined
    // All polyfills start alike, so the first speaks for the rest.
    const isFirst = !polyfillNames.some(name => isPolyfilled(plan, name))
    plan.tools.set(tool, {
      type: 'script',
      polyfill: need === 'every call' ? 'whole' : 'partly',
      shadows: below,
      question: isFirst ? polyfillQuestions[tool] : undefined,
      render: (locate, rename, findDesk) =>
        renderPolyfill({
          tool,
          need,
          module,
          node: locate(process.execPath),
          sh: keepName(sh, basename(sh), locate, rename),
          below:
            below?.type === 'script'
              ? below.render(locate, rename, findDesk)
              : `exec ${quote(below ? keepName(below.program, tool, locate, rename) : '')} "$@"\n`,
        }),
    })
  }
}

function findBelow(plan: PlatformPlan, tool: string): Present | undefined {
  const change = plan.tools.get(tool)
  if (change) return change.type === 'absent' ? undefined : change
  const program = findProgram(tool, plan.path)
  return program === undefined ? undefined : { type: 'link', program }
}

function findNeed(tool: PolyfillName, below: Present, sh: string): Need | undefined {
  const asItIs = (path: string): string => path
  const [program, ...start] =
    below.type === 'script' ? [sh, '-c', below.render(asItIs, asItIs, () => ''), tool] : [below.program]
  // A script may stand for any program, so only a compiled one, or a wrapper of ours, is known by its file.
  const isScript = readStart(program, 2).toString() === '#!'
  const need = (): string => probe(tool, program, start) ?? 'none'
  const answer = isScript ? need() : remember([tool, start], [program, findProgram(tool) ?? ''], need)
  return answer === 'none' ? undefined : (answer as Need)
}

function probe(tool: PolyfillName, program: string, start: readonly string[]): Need | undefined {
  const folder = mkdtempSync(join(tmpdir(), 'shport-'))
  const options = { argv0: start.length > 0 ? 'sh' : tool, timeout: 20_000, env: { SHPORT_QUIRK_LOG: '' } }
  try {
    writeFileSync(join(folder, 'empty.zip'), emptyZip)
    const ask = (args: readonly string[]): string =>
      askProgram(
        program,
        [...start, ...args.map(word => (word === 'EMPTY_ZIP' ? join(folder, 'empty.zip') : word))],
        options,
      )
    return probes[tool].find(({ args, expected }) => !expected.test(ask(args)))?.otherwise
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

function locatePerl(plan: PlatformPlan): string {
  try {
    return createRequire(import.meta.url).resolve(`${build.package}/zeroperl.wasm`)
  } catch {
    throw new UnavailableError(
      plan.name,
      'its Perl is an optional package that is not installed. ' +
        `Install shport again without --omit=optional, ` +
        `or run "npm install ${build.package}@${build.version}" beside it.`,
    )
  }
}
