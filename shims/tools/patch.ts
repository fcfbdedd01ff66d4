// BSD's patch. Before release 13 macOS had GNU's.
import { bsdSource, freebsdSource, patchCmds } from '../systems/sources.js'
import { bsd } from '../where.js'
import { print, runAsGiven, runThroughSed, runTool } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'

const long =
  'backup/b batch/t check/C context/c debug=/x directory=/d dry-run/C ed/e force/f forward/N fuzz=/F ifdef=/D ' +
  'ignore-whitespace/l input=/i normal/n output=/o posix prefix=/B quiet/s reject-file=/r remove-empty-files/E ' +
  'reverse/R silent/s strip=/p suffix=/z unified/u version/v version-control=/V'
const appleAdditions =
  'backup-if-mismatch basename-prefix=/Y binary get=/g help no-backup-if-mismatch quoting-style= set-time/T ' +
  'set-utc/Z verbose'

export const patch: ToolModel = {
  grammars: {
    macos: {
      releases: '>=13',
      short: 'b::B:cCd:D:eEfF:g:i:lnNo:p:r:RstTuvV:x:Y:z:Z',
      long: `${long} ${appleAdditions}`,
      permutes: true,
      source: patchCmds('patch'),
    },
    freebsd: { short: 'b::B:cCd:D:eEfF:i:lnNo:p:r:RstuvV:x:z:', long, permutes: true, source: freebsdSource('patch') },
    posix: { short: 'bcd:D:ei:lnNo:p:r:Ru', usageStatus: 2, source: 'POSIX patch' },
  },
  effects: {
    alike:
      'B c d D e E f F g i l n N o p r R s t T u Y z Z backup-if-mismatch binary no-backup-if-mismatch posix ' +
      'quoting-style verbose',
    translated: 'b C v V help',
  },
  insteadOf: {
    '--no-backup-if-mismatch': 'Remove the .orig files afterwards.',
    '--merge': 'Use diff3 -m, or git merge-file.',
  },
  quirks: [
    {
      id: 'patch/keeps-originals',
      on: { freebsd: '*' },
      source: freebsdSource('patch'),
      explanation: "{system}'s patch leaves a .orig beside every file that it changes.",
      portable: 'Remove the .orig files afterwards, or add --posix.',
    },
    {
      id: 'patch/undoes-what-is-applied',
      on: bsd,
      sign: /previously applied/,
      source: bsdSource('patch/patch.c'),
      explanation:
        "With no terminal to ask, {system}'s patch takes back a patch that is already applied, and succeeds.",
      portable: 'Add -N or -f.',
    },
    {
      id: 'patch/other-words',
      on: bsd,
      sign: /[Pp]atching file|checking file|[Hh]unk/,
      source: bsdSource('patch/patch.c'),
      explanation: "{system}'s patch reports on files and hunks in other words than GNU's.",
      portable: 'Add -s, and check the status and the files.',
    },
  ],
  respell: { C: ['--dry-run'] },
  translate,
}

const reword = String.raw`s/^checking file /patching file /
s/^(patching file .*) \((read|already read) from .*\)$/\1/
s/^Reversed .* detected!  Skipping patch\.$/Ignoring previously applied (or reversed) patch./
s/^(.*detected!  )Assuming -R\.$/\1Assume -R? [y] /
s/^([0-9]+ out of [0-9]+) hunks? FAILED/\1 hunks failed/
s/^([0-9]+ out of [0-9]+) hunks? ignored/\1 hunks ignored/
s/ -- saving rejects to file /--saving rejects to /`
const rewordBriefly = `${reword}\n/^Hunk #/d`
const rewordInFull = String.raw`${reword}
s/^patching file (.*)/Patching file \1 using Plan A.../
/^Using Plan A\.\.\.$/d
s/^(Hunk #[0-9]+) FAILED/\1 failed/`

function translate(call: Call): string {
  if (!(call.system in bsd)) return runAsGiven(call)
  const isMacos = call.system === 'macos'
  if (call.has('v')) return print(`patch 2.0-12u11${isMacos ? '-Apple' : ' FreeBSD'}\n`)
  if (call.has('help')) return print('usage: patch [-bCcEeflNnRstuv] [options] [origfile [patchfile]]\n')
  const isVerbose = !call.has('s') && (!isMacos || call.has('verbose'))
  const words = [
    ...call.gnuOptions('b', 'V'),
    ...chooseBackups(call),
    ...(!call.has('f', 'N', 't') && call.shows('patch/undoes-what-is-applied') ? ['--batch'] : []),
    ...(isVerbose ? ['--verbose'] : []),
    '--',
    ...call.operands,
  ]
  const printsFile = call.value('o') === '-' || call.value('o')?.startsWith('/dev/')
  if (printsFile || !call.shows('patch/other-words')) return runTool(call, words)
  return runThroughSed(call, isVerbose ? rewordInFull : rewordBriefly, words)
}

function chooseBackups({ has, value, shows, caller }: Call): string[] {
  const method = value('V') ?? caller.variable('PATCH_VERSION_CONTROL') ?? caller.variable('VERSION_CONTROL')
  // To GNU's patch, "none" means numbered ones.
  if (method === 'none') return ['--no-backup-if-mismatch']
  const isAsked = has('b', 'V') || (!has('posix', 'C', 'o') && shows('patch/keeps-originals'))
  const suffix = value('b')
  return [...(isAsked ? ['-b'] : []), ...(suffix ? ['-z', suffix] : []), ...(method ? ['-V', method] : [])]
}
