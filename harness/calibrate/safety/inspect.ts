// Decides whether a script may run on someone's machine, as root too, whatever system that is. It allows only what it
// can follow. This guards against a careless script among our own, and is no sandbox for a hostile one.
import { parse, type Assignment, type Command, type Redirect, type SyntaxNode } from 'unbash'
import { builtins, rules } from './programs.js'
import { Hazard, readArgument, refuse, requireInside, requireLiteral, type Argument } from './words.js'

export type Inspection = { hazard: string } | { hazard?: undefined; programs: string[] }

interface Survey {
  programs: Set<string>
  functions: Set<string>
  /** The script runs code from a file or a pipe. */
  runsFiles: boolean
  /** The commands whose output goes to one. */
  feeders: Command[]
  /** Its variables that hold a user's or a group's number. */
  numbers: string[]
}

const shells = ['sh', 'bash', 'ksh']
const runners = ['builtin', 'command', 'env', 'exec', 'lockf', 'nice', 'nohup', 'stdbuf', 'time', 'timeout', 'xargs']
const shellsOwn = [...builtins, ...'. builtin cd command eval exec kill mapfile readarray source trap'.split(' ')]

/** Scripts call these to see how a missing program is told of. */
const missingProgram = /^(?:nothing|no[-_]?such[\w-]*)$/
/** An option, a variable, a number or a letter. If a runner takes one for its command, it finds none that does harm. */
const runnersOwnWord = /^(?!-\w*S|--split)(?:-[\w{}@=,%.-]*|\w+=[\w.-]*|%\w|[^a-z/]*|[a-z])$/
const harmlessDevice = /^\/dev\/(?:null|stdout|stderr)$/
/** They decide where files are written, or what is run. */
const steeringVariable = /^(?:PWD|OLDPWD|HOME|TMPDIR|CDPATH|TAPE|TAR_OPTIONS|ENV|BASH_ENV)$/

export function inspectScript(text: string): Inspection {
  const survey: Survey = { programs: new Set(), functions: new Set(), runsFiles: false, feeders: [], numbers: [] }
  try {
    const nodes = readNodes(text)
    survey.functions = new Set(nodes.flatMap(node => (node.type === 'Function' ? [node.name.value] : [])))
    survey.numbers = listNumbers(nodes)
    checkNodes(nodes, survey)
    // Checking what one writes may add others.
    for (const feeder of survey.feeders) if (survey.runsFiles) checkCode(readWritten(feeder), survey)
    return { programs: [...survey.programs] }
  } catch (error) {
    if (error instanceof Hazard) return { hazard: error.message }
    throw error
  }
}

/** As plain data, in which the parts that the parser makes on demand are all there. */
function readNodes(text: string): SyntaxNode[] {
  return listNodes(JSON.parse(JSON.stringify(parse(text))))
}

function listNodes(value: unknown, found: SyntaxNode[] = []): SyntaxNode[] {
  if (typeof value !== 'object' || value === null) return found
  if ('type' in value) found.push(value as SyntaxNode)
  for (const inner of Object.values(value)) listNodes(inner, found)
  return found
}

function listNumbers(nodes: readonly SyntaxNode[]): string[] {
  const assignments = nodes.filter(node => node.type === 'Assignment')
  const isNumber = ({ text }: Assignment): boolean => /^\w+=\$\(id -[gu]\)$/.test(text)
  const spoilt = assignments.filter(assignment => !isNumber(assignment)).map(({ name }) => name)
  return assignments.map(({ name }) => name).filter(name => !spoilt.includes(name))
}

function checkCode(text: string, survey: Survey): void {
  checkNodes(readNodes(text), survey)
}

function checkNodes(nodes: readonly SyntaxNode[], survey: Survey): void {
  for (const node of nodes) {
    if (node.type === 'Script' && node.errors?.length) refuse('it does not parse')
    // Where a definition fails, a program of that name would run, so a longer name counts only at the top.
    if (node.type === 'Function' && node.name.value.length === 1) survey.functions.add(node.name.value)
    if (node.type === 'Redirect') checkRedirect(node)
    if (node.type === 'Assignment') checkAssignment(node, survey)
    if (node.type === 'Command') checkCall(readCall(node, survey), survey)
    survey.feeders.push(...listFeeders(node))
  }
}

function checkRedirect({ operator, target }: Redirect): void {
  const path = target && readArgument(target)
  if (!path || harmlessDevice.test(path.text) || target.parts?.[0]?.type === 'ProcessSubstitution') return
  const onlyReads = operator === '<' && path.isLiteral && /^\/(?:dev\/zero$|proc\/)/.test(path.text)
  if (!onlyReads) requireInside([path])
}

function checkAssignment({ name, value }: Assignment, survey: Survey): void {
  if (!steeringVariable.test(name)) return
  requireInside([value.type === 'Word' ? readArgument(value) : refuse(`${name} is an array`)])
  if (name.endsWith('ENV')) survey.runsFiles = true
}

function readCall({ name, suffix }: Command, { numbers }: Survey): Argument[] {
  const words = suffix.filter(node => node.type === 'Word' || node.type === 'Assignment')
  return (name ? [name, ...words] : []).map(readArgument).map(argument => {
    const text = argument.text.replace(/\$(\w+)/g, (whole, name: string) => (numbers.includes(name) ? '0' : whole))
    return !argument.isLiteral && /^[\d:.]+$/.test(text) ? { text, isLiteral: true } : argument
  })
}

function checkCall([first, ...args]: readonly Argument[], survey: Survey): void {
  if (!first) return
  const [name = ''] = requireLiteral([first])
  if (missingProgram.test(name) || (survey.functions.has(name) && !isKnown(name))) return
  if (name === '.' || name === 'source' || name.startsWith('./')) {
    if (!args[0]?.text.startsWith('<(')) requireInside([first, ...args.slice(0, 1)])
    survey.runsFiles = true
    return
  }
  if (!shellsOwn.includes(name)) survey.programs.add(name)
  if (shells.includes(name)) checkShell(args, survey)
  else if (runners.includes(name)) checkRunner(name, args, survey)
  else if (name === 'find') checkFind(args, survey)
  else if (name === 'eval') checkCode(requireLiteral(args).join(' '), survey)
  else if (name === 'trap') checkTrap(args, survey)
  else (rules.get(name) ?? refuse(`${name} is not known to be harmless`))(args)
}

function isKnown(name: string): boolean {
  return rules.has(name) || [...shells, ...runners, 'find', 'eval', 'trap', 'source'].includes(name)
}

function checkShell(args: readonly Argument[], survey: Survey): void {
  const option = args.findIndex(({ text }) => /^-[a-z]*c$/.test(text))
  if (option >= 0) return checkCode(requireLiteral(args.slice(option + 1, option + 2)).join(''), survey)
  requireInside(args)
  survey.runsFiles = true
}

function checkTrap(args: readonly Argument[], survey: Survey): void {
  const [code = ''] = requireLiteral(args)
  if (code === '--') refuse('trap is given "--"')
  if (!code.startsWith('-')) checkCode(code, survey)
}

/** Systems disagree on which options take a value, so every word before the command must be harmless as one. */
function checkRunner(name: string, args: readonly Argument[], survey: Survey): void {
  if (name === 'command' && /^-[vV]$/.test(args[0]?.text ?? '')) {
    for (const { text, isLiteral } of args.slice(1)) if (isLiteral) survey.programs.add(text)
    return
  }
  const isOwn = ({ text, isLiteral }: Argument): boolean => isLiteral && runnersOwnWord.test(text) && !isKnown(text)
  const start = args.findIndex(argument => !isOwn(argument))
  requireInside(start < 0 ? args : args.slice(0, start))
  if (start < 0) return
  const fromInput = name === 'xargs' ? [{ text: 'its input', isLiteral: false }] : []
  checkCall([...args.slice(start), ...fromInput], survey)
}

function checkFind(args: readonly Argument[], survey: Survey): void {
  const words = requireLiteral(args)
  if (words.some(word => /^-(?:delete|rm|fprint|fls|cpio|ncpio)/.test(word))) requireInside(args)
  for (const [index, word] of words.entries()) {
    if (!/^-(?:exec|ok)/.test(word)) continue
    checkCall([...args.slice(index + 1, index + 2), { text: 'a file that is found', isLiteral: false }], survey)
  }
}

function listFeeders(node: SyntaxNode): Command[] {
  const listCommands = (inside: unknown): Command[] => listNodes(inside).filter(inner => inner.type === 'Command')
  if (node.type === 'Pipeline') return listCommands(node.commands.slice(0, -1))
  if (node.type === 'ProcessSubstitution') return listCommands(node)
  if (node.type === 'Redirected') return listCommands(node.command)
  if (node.type !== 'Command') return []
  const movesText = (part: SyntaxNode): boolean =>
    part.type.startsWith('Here') ||
    (part.type === 'Redirect' && /^(?:>|>>|>\||&>>?|<>)$/.test(part.operator) && part.target?.value !== '/dev/null')
  return [...node.prefix, ...node.suffix].some(movesText) ? [node] : []
}

/** The text that a command passes on, which may then be run. */
function readWritten({ name, prefix, suffix }: Command): string {
  const words = (): string[] => requireLiteral(suffix.filter(node => node.type === 'Word').map(readArgument))
  if (!name || name.value === ':') return ''
  if (name.value === 'echo') return words().join(' ')
  if (name.value === 'printf') {
    const [format = '', ...values] = words()
    if (format === '%s\\n') return values.join('\n')
    if (!format.includes('%') && !/\\[^n]/.test(format)) return format.replaceAll('\\n', '\n')
  }
  const [document, ...others] = [...prefix, ...suffix].filter(node => node.type === 'HereDoc')
  const passesItOn = [...shells, 'cat'].includes(name.value)
  if (passesItOn && document?.delimiter?.quoted && others.length === 0) return document.body.text
  return refuse(`what ${name.value} writes may be run`)
}
