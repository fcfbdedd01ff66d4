// BSD's patch. Before release 13 macOS had GNU's.
import type { SystemName } from '../quirk.js'
import { everyBsdSource, freebsdSource, netbsdSource, openbsdSource, patchCmds } from '../systems/sources.js'
import { everyBsd, openAndNetBsd } from '../where.js'
import { print, runAsGiven, runThroughSed, runTool } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { isBsd } from './shared/file-steps.js'

const long =
  'backup/b batch/t check/C context/c debug=/x directory=/d dry-run/C ed/e force/f forward/N fuzz=/F ifdef=/D ' +
  'ignore-whitespace/l input=/i normal/n output=/o posix prefix=/B quiet/s reject-file=/r remove-empty-files/E ' +
  'reverse/R silent/s strip=/p suffix=/z unified/u version/v version-control=/V'
const short = 'b::B:cCd:D:eEfF:i:lnNo:p:r:RstuvV:x:z:'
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
    freebsd: { short, long, permutes: true, source: freebsdSource('patch') },
    openbsd: { short, long, permutes: true, source: openbsdSource('patch/patch.c', '2022') },
    netbsd: { short, long: long.replace(' dry-run/C', ''), permutes: true, source: netbsdSource('patch/patch.c') },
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
    '--dry-run': 'Use -C where --dry-run fails, or write to /dev/null with -o.',
    '--merge': 'Use diff3 -m, or git merge-file.',
  },
  quirks: [
    {
      id: 'patch/keeps-originals',
      on: { freebsd: '*', ...openAndNetBsd },
      source: everyBsdSource('patch/patch.c'),
      explanation: "{system}'s patch leaves a .orig beside every file that it changes.",
      portable: 'Remove the .orig files afterwards, or add --posix.',
    },
    {
      id: 'patch/undoes-what-is-applied',
      on: everyBsd,
      sign: /previously applied/,
      source: everyBsdSource('patch/patch.c'),
      explanation:
        "With no terminal to ask, {system}'s patch takes back a patch that is already applied, and succeeds.",
      portable: 'Add -N or -f.',
    },
    {
      id: 'patch/other-words',
      on: everyBsd,
      sign: /[Pp]atching file|checking file|[Hh]unk/,
      source: everyBsdSource('patch/patch.c'),
      explanation: "{system}'s patch reports on files and hunks in other words than GNU's.",
      portable: 'Add -s, and check the status and the files.',
    },
  ],
  respell: { C: ['--dry-run'] },
  translate,
}

const versions: Partial<Record<SystemName, string>> = {
  macos: 'patch 2.0-12u11-Apple',
  freebsd: 'patch 2.0-12u11 FreeBSD',
  openbsd: 'Patch version 2.0-12u8-OpenBSD',
  netbsd: 'Patch version 2.0-12u9-NetBSD',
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
  if (!isBsd(call)) return runAsGiven(call)
  const isMacos = call.system === 'macos'
  if (call.has('v')) return print(`${versions[call.system]}\n`)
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
