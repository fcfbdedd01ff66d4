// Asks a platform whether it is in force. A shell passes over a shim that it can't start without a word, and the
// host's tool then answers, so a test would pass that should fail.
import { dirname, join } from 'node:path'
import { listFolder, tryRealPath } from '../../base/file-system.js'
import { isExecutable } from '../../base/find-program.js'
import { printable, shorten } from '../../base/text.js'
import { programFolders } from '../../shims/systems/layout.js'
import type { Question } from '../../shims/tool-change.js'
import type { Variables } from '../config/variables.js'
import { listProgramFolders, resolveFolderOf, type Command } from '../host/programs.js'
import { askShell, type Replies } from './ask-shell.js'
import { isAbsent, listAddedFolders, type PlatformPlan } from './plan.js'
import type { Platform } from './platform.js'
import { UnavailableError } from './unavailable.js'

/** The environment that the platform must hold in. */
export interface ProofSetting {
  env: Readonly<Variables>
  /** The project's root, if a suite's own `env` went into it. */
  root?: string
}

interface Trial extends ProofSetting {
  platform: Platform
  /** The folders in which a namespace has changed the tools. */
  covered: readonly string[]
  replies: Replies
  /** What to do if a name leads past the platform. */
  advice: string
}

const hostAdvice = 'Check that the folders of PATH can be read, and that TMPDIR lets programs start.'
const suiteAdvice = 'Where "env" in shport.toml sets PATH, start it with ${PATH}.'

/** Costs one start of the platform's sh, and one of bash if that has a start-up file. */
export function proveInForce(platform: Platform, setting: ProofSetting): void {
  const { plan } = platform
  const { env } = setting
  const tools = listGovernedTools(plan)
  if (tools.length === 0) return
  const covered = platform.isolation === 'namespace' ? [...listProgramFolders(plan.path), ...programFolders] : []
  const refuse = (reason: string | undefined): void => {
    if (reason) throw new UnavailableError(plan.name, printable(reason))
  }
  const checkTools = (replies: Replies, advice: string): void => {
    for (const tool of tools) refuse(findBypass(tool, { ...setting, platform, covered, replies, advice }))
  }

  const questions = listQuestions(plan)
  const calls = questions.map(({ tool, args }): Command => [platform.locate(tool) ?? tool, ...args])
  const replies = askShell(platform, { shell: platform.sh, env, tools, calls })
  checkTools(replies, setting.root === undefined ? hostAdvice : suiteAdvice)
  refuse(findWrongAnswer(questions, replies))

  const bash = env.BASH_ENV ? platform.locate('bash') : undefined
  const bashAdvice = `bash reads ${env.BASH_ENV} first: change that file, or unset BASH_ENV.`
  if (bash) checkTools(askShell(platform, { shell: bash, env, tools }), bashAdvice)
}

/** The names whose meaning the platform decides. */
export function listGovernedTools(plan: PlatformPlan): string[] {
  const added = listAddedFolders(plan).flatMap(folder =>
    listFolder(folder).filter(name => isExecutable(join(folder, name))),
  )
  // A shell would take these for options, and the replies have colons between them.
  return [...new Set([...plan.tools.keys(), ...added])].filter(tool => !/^[-+]|[:\n]/.test(tool))
}

function listQuestions({ tools }: PlatformPlan): (Question & { tool: string })[] {
  return [...tools].flatMap(([tool, change]) =>
    change.type === 'script' && change.question ? [{ ...change.question, tool }] : [],
  )
}

function findBypass(tool: string, trial: Trial): string | undefined {
  const found = trial.replies.found.get(tool)
  if (found === tool) return judgeShellCommand(tool, trial)
  if (isRightProgram(tool, found, trial)) return undefined
  const fault = isAbsent(trial.platform.plan, tool)
    ? `should be absent, but is ${found}`
    : found
      ? `leads to ${found}, and not to the platform's own`
      : 'is not found'
  return `it is not in force, since ${tool} ${fault}. ${trial.advice}`
}

function isRightProgram(tool: string, found: string | undefined, { platform, covered, root, env }: Trial): boolean {
  const type = platform.plan.tools.get(tool)?.type
  // A PATH such as /usr/bin:/bin is meant to miss a tool that the system keeps in /sbin.
  if (found === undefined) return type === 'absent' || platform.locate(tool, env.PATH?.split(':')) === undefined
  if (wasRemoved(platform.plan, tool)) return false
  const program = tryRealPath(found)
  // A project may put a program of its own first, such as the one under test.
  if (root !== undefined && program?.startsWith(`${tryRealPath(root)}/`)) return true
  if (type === 'absent') return false
  const wanted = platform.locate(tool)
  const isCovered = type !== undefined && covered.includes(dirname(resolveFolderOf(found)))
  return found === wanted || isCovered || (program !== undefined && program === tryRealPath(wanted ?? ''))
}

/** A shell's built-in commands, such as echo, are part of that shell on any system. Functions and applets are not. */
function judgeShellCommand(tool: string, { platform, replies: { descriptions }, advice }: Trial): string | undefined {
  const { plan } = platform
  // The BSDs' shells have some of their builtins as functions.
  const ownFunctions = plan.target?.system.name === 'openbsd' ? /^echo$/ : /^(?:chdir|kill|let|setvar)$/
  if (descriptions.includes(`${tool} is a function`) && !ownFunctions.test(tool)) {
    return `it is not in force, since a shell function hides ${tool}. ${advice}`
  }
  if (wasRemoved(plan, tool)) {
    return `${tool} is built into its sh, so it can't be removed. Stack a shell that lacks it, or keep the tool.`
  }
  // Some builds of BusyBox start their own applets, whatever PATH holds.
  const isApplet = descriptions.includes(`${tool} is ${tool}`)
  const shell = findLinked(plan, 'sh') ?? tryRealPath(platform.sh)
  if (!isApplet || findLinked(plan, tool) === shell) return undefined
  return `its sh is a BusyBox that prefers its own ${tool} to the platform's. Stack another shell, such as dash.`
}

function wasRemoved(plan: PlatformPlan, tool: string): boolean {
  return plan.removedByName.has(tool) && isAbsent(plan, tool)
}

function findLinked({ tools }: PlatformPlan, tool: string): string | undefined {
  const change = tools.get(tool)
  return change?.type === 'link' ? tryRealPath(change.program) : undefined
}

function findWrongAnswer(questions: readonly (Question & { tool: string })[], replies: Replies): string | undefined {
  const failed = questions.find(({ expected }) => !expected.test(replies.answers))
  if (!failed) return undefined
  const isNews = (line: string): boolean => !/^usage:|^\s*$/.test(line) && !questions.some(q => q.expected.test(line))
  const said = shorten(replies.answers.split('\n').filter(isNews).join(' '), 400) || 'it printed nothing'
  return (
    `its shim for ${failed.tool} does not work (${said}). Shims must be able to start ${process.execPath}, ` +
    'and some need a TMPDIR whose path is short and has no blanks.'
  )
}
