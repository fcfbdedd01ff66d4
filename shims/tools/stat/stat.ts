import type { BigIntStats } from 'node:fs'
import satisfies from 'semver/functions/satisfies.js'
import type { SystemName } from '../../quirk.js'
import { everyBsdSource, fileCmds, freebsdSource, netbsdSource, openbsdSource } from '../../systems/sources.js'
import { everyBsd } from '../../where.js'
import { print } from '../../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../../wrapper/model.js'
import { formatQuirks } from '../shared/date-format.js'
import { formatStat } from './format.js'

export const stat: ToolModel = {
  grammars: {
    macos: { short: 'Ff:Llnqrst:x', source: fileCmds('stat') },
    freebsd: { short: 'Ff:HhLlnqrst:x', source: freebsdSource('stat') },
    openbsd: { short: 'Ff:Llnqrst:x', source: openbsdSource('stat/stat.c', '2018') },
    netbsd: { short: 'Ff:Llnqrst:x', source: netbsdSource('stat/stat.c') },
  },
  effects: { translated: 'F f L l n q r s t x', declined: 'netbsd:x' },
  insteadOf: {
    '-c': 'Try stat -f when stat -c fails, or use wc -c, ls -ln or find.',
    '--format': 'Try stat -f when stat -c fails, or use wc -c, ls -ln or find.',
    '--printf': 'Try stat -f when stat -c fails, or use wc -c, ls -ln or find.',
  },
  quirks: [
    ...formatQuirks,
    {
      id: 'stat/other-formats',
      on: everyBsd,
      source: everyBsdSource('stat/stat.c'),
      explanation:
        "{system}'s stat takes its format with -f, has other letters than GNU's, and prints one line by default.",
      portable: 'Try stat -c and then stat -f, or use wc -c, ls -ln or find.',
    },
    {
      id: 'stat/A-gives-permissions',
      on: { macos: '*' },
      source: 'Apple file_cmds-457, stat/stat.c',
      explanation: "{system}'s stat -f %A gives the permissions, which FreeBSD's refuses.",
      portable: 'Use %Lp.',
    },
  ],
  translate,
}

const formats: Record<string, string> = {
  r: '%d %i %#p %l %u %g %r %z %a %m %c %B %k %b %f %N',
  l: '%Sp %l %Su %Sg %Z %Sm %N%SY',
  F: '%Sp %l %Su %Sg %Z %Sm %N%T%SY',
  s:
    'st_dev=%d st_ino=%i st_mode=%#p st_nlink=%l st_uid=%u st_gid=%g st_rdev=%r st_size=%z ' +
    'st_atime=%a st_mtime=%m st_ctime=%c st_birthtime=%B st_blksize=%k st_blocks=%b st_flags=%f',
  x:
    '  File: "%N"%n  Size: %-11z  FileType: %HT%n' +
    '  Mode: (%OMp%03OLp/%.10Sp)         Uid: (%5u/%8Su)  Gid: (%5g/%8Sg)%n' +
    'Device: %Hd,%Ld   Inode: %i    Links: %l%nAccess: %Sa%nModify: %Sm%nChange: %Sc%n Birth: %SB',
}
const usualFormat = '%d %i %Sp %l %Su %Sg %r %z "%Sa" "%Sm" "%Sc" "%SB" %k %b %#Xf %N'
const birthField = /%n Birth: %SB| "%SB"| (?:st_birthtime=)?%B/

function translate(call: Call): string {
  call.shows('stat/other-formats')
  const format = chooseFormat(call)
  let status = 0
  const steps = (call.operands.length > 0 ? call.operands : [undefined]).map((name, index) => {
    const stats = findStats(name, call)
    if (!stats) {
      status = 1
      return call.has('q') ? ':' : `${print(describeFailure(name ?? '', call))} >&2`
    }
    const text = formatStat(format, { name: name ?? '(stdin)', stats, position: index + 1 }, call)
    return print(call.has('n') || text.endsWith('\n') ? text : `${text}\n`)
  })
  return [...steps, `exit ${status}`].join('\n')
}

function chooseFormat({ options, has, value, system, release }: Call): string {
  const [letter, second] = options.map(({ name }) => name).filter(name => 'flrsx'.includes(name))
  if (second) throw new Refusal(`can't use format '${letter}' with '${second}'`)
  if (has('F') && letter && letter !== 'l') throw new Refusal(`can't use format '${letter}' with -F`)
  const format = value('f') ?? formats[has('F') ? 'F' : (letter ?? '')] ?? usualFormat
  const isOldMacos = system === 'macos' && satisfies(release, '<12.3')
  const lacksBirth = system === 'openbsd' ? letter !== 'f' : isOldMacos && letter === 'x'
  return lacksBirth ? format.replace(birthField, '') : format
}

function describeFailure(name: string, { system, caller, has }: Call): string {
  const folders = [...name.matchAll(/(?<=.)\//gs)].map(({ index }) => name.slice(0, index))
  const blocked = folders.map(folder => (caller.stat(`${folder}/.`) ? undefined : caller.stat(folder))).find(Boolean)
  const obstacle = blocked?.isDirectory() ? 'Permission denied' : 'Not a directory'
  const reason = blocked ? obstacle : 'No such file or directory'
  const failedCalls: Partial<Record<SystemName, string>> = { macos: 'stat: ', netbsd: has('L') ? 'stat: ' : 'lstat: ' }
  return `stat: ${name}: ${failedCalls[system] ?? ''}${reason}\n`
}

function findStats(name: string | undefined, { has, caller }: Call): BigIntStats | undefined {
  if (name === undefined) return caller.stat('/dev/stdin')
  // With -L, a link to nothing is shown as itself.
  return (has('L') ? caller.stat(name) : undefined) ?? caller.statLink(name)
}
