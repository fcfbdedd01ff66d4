// Tells which of Perl's two prerequisites fits, by whose code Perl was given: the product's or the test's.
import { dirname, join, resolve } from 'node:path'
import type { Finding } from '../../reports/findings.js'
import { isPerlInterpreter } from '../../shims/systems/perl.js'
import { readSource } from '../shell/sources.js'
import { tryRealPath } from '../../base/file-system.js'
import { listProgramFolders } from '../host/programs.js'
import { describeCall, describeCase, listCalls, type Evidence } from './evidence.js'
import { locateFileSkip } from './file-skip.js'
import type { TracedCall } from './recorder.js'

type Owner = 'product' | 'test' | 'unknown'

// A module that is no pragma may be the product's.
const loadsModule = /(?:^|\s)-(?:I|[Mm][A-Z])|\b(?:use|require)\s+(?:lib\b|[A-Z"'$])/
const comparedLength = 24

/** Undefined when the calls do not tell. */
export function choosePerlPrereq(evidence: Evidence, calls: readonly TracedCall[]): string | undefined {
  if (!hasBothPrereqs(evidence)) return 'PERL'
  const owners = calls.map(call => findOwner(evidence, call))
  if (owners.includes('product')) return 'PERL'
  return owners.length > 0 && !owners.includes('unknown') ? 'PERL_TEST_HELPERS' : undefined
}

export function findMisfits(evidence: Evidence): Finding[] {
  const { tool, traced, absent } = evidence
  if (tool !== 'perl' || !hasBothPrereqs(evidence)) return []
  if (absent.run.status === 'skip') {
    // Single cases may have the other prerequisite as well.
    const asked = Object.keys(traced.run.prereqs ?? {}).filter(isPerlPrereq)
    const message = asked.length === 1 ? explainMisfit(evidence, 'file', absent.run.missing, traced.calls) : undefined
    return message ? [{ kind: 'wrong-prereq', ...locateFileSkip(evidence), tool, message }] : []
  }
  return [...traced.cases.values()]
    .filter(({ status }) => status === 'pass')
    .flatMap(result => {
      const message = explainMisfit(evidence, 'case', absent.cases.get(result.key)?.missing, listCalls(traced, result))
      return message ? [describeCase(evidence, 'wrong-prereq', result, message)] : []
    })
}

function explainMisfit(
  evidence: Evidence,
  what: string,
  missing: readonly string[] | undefined,
  calls: readonly TracedCall[],
): string | undefined {
  const guard = missing?.join(',') ?? ''
  const fitting = isPerlPrereq(guard) ? choosePerlPrereq(evidence, calls) : undefined
  const call = calls.find(call => findOwner(evidence, call) === 'product') ?? calls[0]
  if (!call || !fitting || fitting === guard) return undefined
  const shownCall = describeCall(evidence, call)
  return fitting === 'PERL'
    ? `This ${what} is guarded by ${guard}, but runs the product's Perl code (${shownCall}), ` +
        `which a build with NO_PERL lacks. Guard it with PERL.`
    : `This ${what} is guarded by ${guard}, but runs only the test's own Perl code (${shownCall}). ` +
        `With PERL_TEST_HELPERS it would also run under NO_PERL.`
}

function isPerlPrereq(name: string): boolean {
  return name === 'PERL' || name === 'PERL_TEST_HELPERS'
}

function hasBothPrereqs({ file, script }: Evidence): boolean {
  return file.kind === 'shport' || script.sources.some(({ text }) => text.includes('PERL_TEST_HELPERS'))
}

function findOwner(evidence: Evidence, { words: [program = '', ...args], cwd }: TracedCall): Owner {
  if (!isPerlInterpreter(program)) return 'unknown'
  const index = args.findIndex((word, at) => !word.startsWith('-') && args[at - 1] !== '-I')
  const operand = args[index]
  if (operand === undefined) return 'unknown'
  const isInline = /^-\w*[eE]$/.test(args[index - 1] ?? '')
  const path = isInline ? undefined : tryRealPath(resolve(cwd, operand))
  const owner = isInline ? findOwnerOfText(evidence, operand) : findOwnerOfFile(evidence, path)
  const code = [...args.slice(0, index), path ? readSource(path).text : operand].join(' ')
  return owner === 'test' && loadsModule.test(code) ? 'unknown' : owner
}

/** A product's shell script may call "perl -e" too, so the code has to stand in the test. */
function findOwnerOfText({ script }: Evidence, code: string): Owner {
  const squeeze = (text: string): string => text.replace(/[\s'"\\]/g, '')
  const start = `e${squeeze(code).slice(0, comparedLength)}`
  return script.sources.some(({ text }) => squeeze(text).includes(start)) ? 'test' : 'unknown'
}

/** A script that is gone was made in the scratch folder, and may have been a copy of the product's. */
function findOwnerOfFile({ file, project }: Evidence, path: string | undefined): Owner {
  if (path === undefined || listProgramFolders([]).includes(dirname(path))) return 'unknown'
  const tests = dirname(file.absolutePath)
  if (!path.startsWith(join(tests, '/'))) return 'product'
  return tests === project.root && file.kind !== 'git' ? 'unknown' : 'test'
}
