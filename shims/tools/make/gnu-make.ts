// GNU Make 3.81, as macOS has it, on the host's newer one.
import { quote, quoteCommand } from '../../../base/shell-quote.js'
import { execAs, gnu, print, runTool } from '../../wrapper/code.js'
import type { Call } from '../../wrapper/model.js'
import { locateShippedFile } from '../../wrapper/shipped-file.js'
import { findMakefiles, type Makefile } from './makefiles.js'
import { rewriteAsOld } from './old-syntax.js'

const version = `GNU Make 3.81
Copyright (C) 2006  Free Software Foundation, Inc.
This is free software; see the source for copying conditions.
There is NO warranty; not even for MERCHANTABILITY or FITNESS FOR A
PARTICULAR PURPOSE.

This program built for i386-apple-darwin11.3.0
`

export function translateGnuMake(call: Call): string {
  if (call.has('v')) return print(version)
  if (call.has('h')) return print(describeOptions(call))
  const prelude = ['-f', locateShippedFile('tools/make/gnu-3.81.mk')]
  // make starts itself again, with the words that we gave it, when it has renewed a makefile.
  if (call.args[1] === prelude[1]) return runTool(call, call.args)
  const makefiles = findMakefiles(call, ['GNUmakefile', 'makefile', 'Makefile'])
  if (makefiles.length === 0) return runTool(call, call.args)

  const oldTexts = makefiles.map(({ text }) => rewriteAsOld(text))
  const isOld = makefiles.every(({ text }, index) => text === oldTexts[index])
  if (!isOld && call.shows('make/is-3.81')) return runRewritten(call, prelude, makefiles)
  const usual = call.has('f') ? [] : makefiles.flatMap(({ name }) => ['-f', name])
  return runTool(call, [...prelude, ...usual, ...call.args])
}

/** Scripts search this for an option before they use it. */
function describeOptions({ grammar }: Call): string {
  const names = grammar?.long?.split(' ') ?? []
  const lines = names.map(name => name.replace(/^([\w-]+)[^/]*(?:\/(.))?$/, '  -$2, --$1\n').replace('-, ', ''))
  return `Usage: make [options] [target] ...\nOptions:\n${lines.join('')}`
}

/** make reads its makefiles again when it has renewed one, so the copies are files and not pipes. */
function runRewritten(call: Call, prelude: readonly string[], makefiles: readonly Makefile[]): string {
  const copies = makefiles.map(({ name, text }, index) => {
    const path = `"$_shport_copies/${index}"`
    if (text === '') return { path: quote(name), write: ':' }
    const keepName = `MAKEFILE_LIST := $(strip $(filter-out $(lastword $(MAKEFILE_LIST)),$(MAKEFILE_LIST)) ${name})\n`
    return { path, write: `${print(keepName + rewriteAsOld(text))} >${path}` }
  })
  const files = copies.map(({ path }) => `-f ${path}`).join(' ')
  const rest = quoteCommand(respell(call))
  return [
    `_shport_copies=$(${gnu(call, 'mktemp', '-d', '-p', call.temporaryFolder)}) || exit 2`,
    `trap ${quote(`${gnu(call, 'rm', '-rf')} "$_shport_copies"`)} EXIT`,
    ...copies.map(({ write }) => write),
    `(${execAs(call, 'make')} ${quoteCommand(prelude)} ${files} ${rest})`,
  ].join('\n')
}

/** The call less its -f. The number of -j or -l may be the next word, which the grammar takes for an operand. */
function respell(call: Call): string[] {
  const isNumber = (word: string, index: number): boolean =>
    /^\d[\d.]*$/.test(word) && /^(?:-[A-Za-z]*[jl]|--jobs|--load-average)$/.test(call.args[index - 1] ?? '')
  const numbered = call.args.flatMap((word, index) =>
    isNumber(word, index) ? [[/(?:j|jobs)$/.test(call.args[index - 1] ?? '') ? '-j' : '-l', word] as const] : [],
  )
  const operands = call.operands.filter(word => !numbered.some(([, number]) => number === word))
  return [...call.gnuOptions('f'), ...numbered.flat(), '--', ...operands]
}
