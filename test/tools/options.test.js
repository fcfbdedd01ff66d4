// Every option of every grammar has its real effect or is declined. None is dropped, or misread by the host's tool.
import { spawnSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import t from 'tap'
import { findProgram } from '../../dist/base/find-program.js'
import { quoteCommand } from '../../dist/base/shell-quote.js'
import { systems } from '../../dist/shims/systems/systems.js'
import { listSimulatedTools } from '../../dist/shims/tools/catalogue.js'
import { findEffect, writeOption } from '../../dist/shims/wrapper/effects.js'
import { readShortOptions } from '../../dist/shims/wrapper/options.js'
import { translateCall } from '../../dist/shims/wrapper/translate.js'
import { needsGnuTools } from '../support/needs.js'
import { makeProject } from '../support/project.js'
import { makeStillMachine } from './still-machine.js'

const targets = Object.values(systems).flatMap(system =>
  [system.release, system.oldestRelease ?? []].flat().map(release => ({ system, release })),
)
const simulated = targets.flatMap(target =>
  listSimulatedTools(target).flatMap(entry => (entry.grammar ? { ...entry, ...target } : [])),
)

// An option may show only beside others, or with a value or operands of the right form.
const values = ['1', '2', 'a', '%m', '+1d', '202001010000', '2020-01-01T00:00:00', '644', 'root', 'pid', 'md5']
const operandLists = [
  ['a'],
  ['a', 'b'],
  [],
  ['1', '2'],
  ['+%s'],
  ['.'],
  ['644', 'a'],
  ['kern.ostype'],
  ['link', 'a'],
  ['hidden', 'a'],
]

const record = /\{ printf \S+%s\\+037.*?2>\/dev\/null \|\| :/g

const folder = makeProject(t, { a: 'a\n', b: 'longer\n' }).root
process.chdir(folder)
symlinkSync('a', 'link')
const { caller, programs } = makeStillMachine(t)

function listOptions(grammar) {
  const short = [...readShortOptions(grammar)].map(([name, takes]) => ({ name, takes }))
  const long = [...(grammar.long ?? '').matchAll(/([\w-]+)(=|\[=\])?(\/\S)?/g)]
    .filter(([, , , letter]) => !letter)
    .map(([, name, mark]) => ({ name, takes: { '=': 'value', '[=]': 'attached value' }[mark] ?? 'nothing' }))
  return [...short, ...long]
}

function listSpellings({ name, takes }) {
  return takes === 'value' ? values.map(value => [writeOption(name), value]) : [[writeOption(name)]]
}

/** The code that answers a call, with the arguments written out and without its records. */
function translate({ tool, model, grammar, holding, system, release }, args) {
  const identity = system.identify?.(release)
  const facts = { tool, system: system.name, release, identity, grammar, holding, programs, temporaryFolder: folder }
  const code = translateCall(model, { facts, lifted: [], args }, caller)
  return code.replace(record, '').replaceAll('"$@"', () => quoteCommand(args))
}

function makesADifference(entry, option) {
  const others = listOptions(entry.grammar).filter(
    other => findEffect(entry.model.effects, entry.system.name, other.name) !== 'declined',
  )
  const flags = others.filter(({ takes }) => takes === 'nothing').map(({ name }) => writeOption(name))
  const pairs = flags.flatMap(first => flags.map(second => [first, second]))
  for (const before of [[], ...others.flatMap(listSpellings), ...pairs]) {
    for (const operands of operandLists) {
      const translateWith = words => translate(entry, [...before, ...words, ...operands])
      const without = translateWith([])
      const differs = listSpellings(option).some(words => translateWith(words) !== without)
      // An answer that changes by itself shows nothing.
      if (differs && translateWith([]) === without) return true
    }
  }
  return false
}

/** The tool stops at the last word, which is no option, or at a missing value. So it does no work. */
function askHost(program, { name, takes }) {
  const args = takes === 'value' ? [writeOption(name)] : [writeOption(name), '--no-such-option']
  const { stderr } = spawnSync(program, args, {
    encoding: 'utf8',
    input: '',
    timeout: 20_000,
    env: { ...process.env, LC_ALL: 'C' },
  })
  return (takes === 'value' ? /requires an argument/ : /(?:unrecognized|unknown) option .?--no-such-option/).test(
    stderr,
  )
}

// All but the last run the real bsdtar or bmake. Info-ZIP's unzip names no option when it complains.
const notAsked = [
  'macos: tar',
  'freebsd: tar',
  'netbsd: tar',
  'freebsd: make',
  'openbsd: make',
  'netbsd: make',
  'freebsd: unzip',
]

function findFaults(wanted, isFaulty) {
  const faults = simulated.flatMap(entry =>
    listOptions(entry.grammar)
      .filter(({ name }) => wanted.includes(findEffect(entry.model.effects, entry.system.name, name)))
      .filter(option => isFaulty(entry, option))
      .map(({ name }) => `${entry.system.name}: ${entry.tool} ${writeOption(name)}`),
  )
  return [...new Set(faults)]
}

t.test('an option that is said to have an effect changes what is run', async t => {
  const isDropped = (entry, option) => !entry.model.runInNode && !makesADifference(entry, option)
  t.strictSame(findFaults(['alike', 'translated'], isDropped), [])
})

t.test(
  "the host's tool takes an option that is handed to it as it is, and in the same form",
  needsGnuTools(),
  async t => {
    const answers = new Map()
    const isMisread = ({ tool, model, system }, option) => {
      const isAsked = !model.runInNode && !notAsked.includes(`${system.name}: ${tool}`)
      const program = isAsked && findProgram(model.program ?? tool)
      const key = `${program} ${option.name} ${option.takes}`
      if (program && !answers.has(key)) answers.set(key, askHost(program, option))
      return answers.get(key) === false
    }
    t.strictSame(findFaults(['alike'], isMisread), [])
  },
)

t.test('any other option is declined, or changes nothing on the real system either', async t => {
  const isRun = (entry, option) =>
    !translate(entry, [...listSpellings(option)[0], 'a']).includes('shport: not simulated')
  t.strictSame(findFaults(['declined'], isRun), [])
})
