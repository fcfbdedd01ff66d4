// Linux has no such flags, so no file has any to clear. Those that would protect a file are declined.
import { fileCmds } from '../systems/sources.js'
import { decline, Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { requireFiles } from './shared/attributes.js'
import { exitUsage } from './shared/file-steps.js'

export const chflags: ToolModel = {
  grammars: {
    macos: { short: 'HLPRfhvx', since: { x: '12.3' }, source: fileCmds('chflags') },
    freebsd: { short: 'HLPRfhvx', source: "FreeBSD's bin/chflags, as Apple's file_cmds-457 carries it" },
  },
  // With no flag to change, it does not matter which files are reached.
  effects: { translated: 'R h v', inert: 'H L P f x' },
  program: 'ls',
  translate,
}

const sharedFlags =
  'arch archived dump hidden opaque sappend sappnd schange schg simmutable sunlink sunlnk uappend uappnd uchange ' +
  'uchg uimmutable'
const ownFlags = {
  macos: 'compressed dataless datavault restricted',
  freebsd:
    'offline rdonly readonly reparse snapshot sparse system uarch uarchive uhidden uoffline urdonly ureparse ' +
    'usparse usystem uunlink uunlnk',
}
// These stop nothing that a script does.
const harmless = ['hidden', 'nodump']

function translate(call: Call): string {
  const [flags = '', ...files] = call.operands
  if (files.length === 0) return exitUsage(call, '[-fhvx] [-R [-H | -L | -P]] flags file ...')
  if (call.has('R') && call.has('h')) throw new Refusal('the -R and -h options may not be specified together.')
  const set = listSet(call, flags).find(flag => call.has('v') || !harmless.includes(flag))
  return set === undefined ? requireFiles(call, files) : decline(`chflags ${set}`)
}

function listSet({ system }: Call, flags: string): string[] {
  if (/^[0-7]/.test(flags)) {
    if (/[^0-7]/.test(flags)) throw new Refusal(`invalid flags: ${flags}`)
    return Number(flags) === 0 ? [] : [flags]
  }
  const known = `${sharedFlags} ${system === 'macos' ? ownFlags.macos : ownFlags.freebsd}`.split(' ')
  const words = flags.split(/[\s,]+/).filter(Boolean)
  const wrong = words.find(word => !known.includes(word.replace(/^no/, '')))
  if (wrong !== undefined) throw new Refusal(`invalid flag: ${wrong}`)
  // Of dump, it is the negative that sets a flag.
  return words.filter(word => word.startsWith('no') === word.endsWith('dump'))
}
