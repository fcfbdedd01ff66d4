// The manual, against the files and the command line that it speaks of.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import t from 'tap'
import { globSync } from 'tinyglobby'
import { createProgram } from '../dist/harness/cli/program.js'
import { packageRoot } from './support/project.js'

const fencedCode = /^```.*?^```/gms
const codeSpan = /`([^`]+)`/g
const relativeLink = /\]\((?!\w+:)([^)]+)\)/g
const pageName = /\bdocs\/[\w-]+\.(?:md|png)(?:#[\w-]+)?/g
// A command's name, and the words up to where the shell's command or its own flags end.
const shportCall = /(?:^|\$ |&& )shport ([a-z]+)\b(.*?)(?= -- | [|>#]|&&|$)/gm
const quoted = /'[^']*'|"[^"]*"/g
const flagName = /(?<!\S)--?[a-z][a-z-]*/g

const read = path => readFileSync(join(packageRoot, path), 'utf8')
const list = (...patterns) => globSync(patterns, { cwd: packageRoot, ignore: ['test/fixtures'] })

const pages = list('README.md', 'docs/*.md')
const program = createProgram()

t.test('every relative link and anchor resolves', async t => {
  for (const page of pages) {
    const targets = [...read(page).replace(fencedCode, '').matchAll(relativeLink)].map(([, target]) => target)
    const broken = targets.filter(
      target => !resolves(target.startsWith('#') ? page + target : join(dirname(page), target)),
    )
    t.strictSame(broken, [], page)
  }
})

t.test("the README's table has every page", async t => {
  const missing = list('docs/*.md').filter(page => !read('README.md').includes(`](${page}) |`))
  t.strictSame(missing, [])
})

t.test('every page that the source names exists', async t => {
  const sources = list('{base,bench,harness,hooks,reports,scripts,shims,suites,test}/**', '*.{js,toml}')
  const mentions = sources.flatMap(source => [...read(source).matchAll(pageName)].map(([page]) => ({ source, page })))
  const broken = mentions.filter(({ page }) => !resolves(page))
  t.ok(mentions.length > 0)
  t.strictSame(broken, [])
})

t.test('every command and flag in the manual is real', async t => {
  const calls = pages.flatMap(page => listCode(read(page)).flatMap(findCalls))
  t.ok(calls.length > 0)
  t.strictSame(calls.flatMap(findUnknown), [])
})

t.test("each command's help explains its flags, and has exit statuses and real examples", async t => {
  for (const command of program.commands) {
    const help = captureHelp(command)
    const [, examples = ''] = /\nExit status:\n.*\nExamples:\n(.*)\n\nManual: /s.exec(help) ?? []
    const calls = findCalls(examples.replace(/^ +/gm, ''))
    const unexplained = [...command.options, ...command.registeredArguments].filter(({ description }) => !description)
    t.match(calls[0], { name: command.name() }, command.name())
    t.strictSame([...calls.flatMap(findUnknown), ...unexplained], [])
  }
})

t.test('a wrong command, flag or anchor would be found', async t => {
  const calls = listCode('`shport rnu`, `shport run --on a --lsit` and `shport exec --on a -- sh -c x`').flatMap(
    findCalls,
  )
  t.strictSame(calls.flatMap(findUnknown), ['shport rnu', 'shport run --lsit'])
  t.strictSame(['README.md#limits', 'README.md#nothing', 'nothing.md'].map(resolves), [true, false, false])
})

/** The target is from the package's top. */
function resolves(target) {
  const [path, anchor] = target.split('#')
  return existsSync(join(packageRoot, path)) && (anchor === undefined || listAnchors(read(path)).includes(anchor))
}

/** As GitHub makes them from the headings. */
function listAnchors(text) {
  const headings = text.replace(fencedCode, '').match(/(?<=^#+ ).*/gm) ?? []
  return headings.map(heading =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )
}

function listCode(text) {
  const spans = [...text.replace(fencedCode, '').matchAll(codeSpan)].map(([, code]) => code.replaceAll('\n', ' '))
  return [...(text.match(fencedCode) ?? []), ...spans]
}

function findCalls(code) {
  return [...code.matchAll(shportCall)].map(([, name, words]) => ({
    name,
    flags: words.replace(quoted, '').match(flagName) ?? [],
  }))
}

function findUnknown({ name, flags }) {
  const command = program.commands.find(command => command.name() === name)
  if (!command) return [`shport ${name}`]
  const known = ['--help', ...command.options.flatMap(({ short, long }) => [short, long])]
  return flags.filter(flag => !known.includes(flag)).map(flag => `shport ${name} ${flag}`)
}

function captureHelp(command) {
  let help = ''
  command.configureOutput({ writeOut: text => (help += text) }).outputHelp()
  return help
}
