import { isKnown } from '../unknown.js'
import { bsd, everySystem, strict } from '../where.js'
import { runTool } from '../wrapper/code.js'
import { Refusal, refuseIf, type Call, type ToolModel } from '../wrapper/model.js'

export const dd: ToolModel = {
  quirks: [
    {
      id: 'dd/no-capital-suffixes',
      on: { macos: '<12.3', ...strict },
      isCertain: true,
      source: 'Apple file_cmds-242 to 353, dd/args.c; POSIX.1-2017, dd',
      explanation: "{system}'s dd takes no size such as 1M.",
      portable: 'Write 1024k, or the number of bytes.',
    },
    {
      id: 'dd/no-status-or-flags',
      on: { macos: '<12.3', ...strict },
      isCertain: true,
      source: 'Apple file_cmds-242 to 353, dd/args.c; POSIX.1-2017, dd',
      explanation: "{system}'s dd has no status=, iflag= or oflag=.",
      portable: 'Send its standard error to /dev/null.',
    },
    {
      id: 'dd/fewer-flags',
      on: bsd,
      isCertain: true,
      source: 'Apple file_cmds-457, dd/args.c',
      explanation:
        "{system}'s dd lacks flags such as skip_bytes, count_bytes and append, conv=excl and nocreat, and sizes such as 1kB.",
      portable: 'Use bs=1, or tail -c and head -c.',
    },
  ],
  readsOwnArguments: everySystem,
  translate,
  inspect: call => translate({ ...call, args: call.args.filter(isKnown) }),
}

const sizes = ['bs', 'ibs', 'obs', 'cbs', 'count', 'seek', 'skip', 'iseek', 'oseek']
const bsdOnlyOperands = ['speed', 'files', 'fillchar']
const sharedFlags = /^(?:(?:direct|fullblock|f?sync),?)+$/

function translate(call: Call): string {
  return runTool(
    call,
    call.args.filter(word => word !== '--').flatMap(word => translateOperand(word, call)),
  )
}

function translateOperand(word: string, call: Call): string[] {
  const [, name = '', value = ''] = /^([a-z]+)=(.*)$/s.exec(word) ?? []
  if (name === '') throw new Refusal(`unknown operand ${word}`)
  if (['status', 'iflag', 'oflag'].includes(name)) refuseIf(call, 'dd/no-status-or-flags', `unknown operand ${name}`)
  const isGnuFlag = name.endsWith('flag') ? !sharedFlags.test(value) : name === 'conv' && /excl|nocreat/.test(value)
  if (isGnuFlag) refuseIf(call, 'dd/fewer-flags', `unknown ${name} ${value}`)
  if (!sizes.includes(name)) return bsdOnlyOperands.includes(name) ? [] : [word]

  const hasNewSuffix = /[A-Z]/.test(value) || (call.system in strict && /[mg]/.test(value))
  if (hasNewSuffix) refuseIf(call, 'dd/no-capital-suffixes', `${name}: illegal numeric value`)
  if (/[a-z]i?B/i.test(value)) refuseIf(call, 'dd/fewer-flags', `${name}: illegal numeric value`)
  return [`${name}=${value.replace(/[mgt]/g, letter => letter.toUpperCase())}`]
}
