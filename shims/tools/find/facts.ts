// The primaries of each system's find, and how it differs from GNU's.
import type { Quirk, SystemName } from '../../quirk.js'
import { bsdSource, everyBsdSource, illumosSource, netbsdSource, openbsdSource } from '../../systems/sources.js'
import { bsd, everyBsd, everywhere, openAndNetBsd, strict } from '../../where.js'

const illumos = illumosSource('cmd/find/find.c', '2026')
const source = `${everyBsdSource('find/option.c')}; ${illumos}; POSIX.1-2017, find`

// A name that ends in "=" takes a value. -exec and its kin take a command.
const common =
  '! ( ) -a -o -atime= -ctime= -depth -exec -group= -links= -mtime= -name= -newer= -nogroup -nouser -ok -perm= ' +
  '-print -prune -size= -type= -user= -xdev'
const newerXY = [...'Bacm'].flatMap(own => [...'Bacmt'].map(other => `-newer${own}${other}=`)).join(' ')
const bsdAdditions =
  '-Bmin= -Bnewer= -Btime= -acl -amin= -and -anewer= -cmin= -cnewer= -d -delete -empty -execdir -false -flags= ' +
  '-follow -fstype= -gid= -ignore_readdir_race -ilname= -iname= -inum= -ipath= -iregex= -iwholename= -lname= ' +
  '-ls -maxdepth= -mindepth= -mmin= -mnewer= -mount -noignore_readdir_race -noleaf -not -okdir -or -path= ' +
  '-print0 -quit -regex= -samefile= -sparse -true -uid= -wholename= -xattr -xattrname='
const bsdPrimaries = `${common} ${bsdAdditions} ${newerXY}`
/** What OpenBSD, NetBSD and illumos have all added. */
const usualAdditions =
  '-amin= -and -cmin= -delete -follow -fstype= -iname= -inum= -ls -maxdepth= -mindepth= -mmin= -not -or -path= -print0'
const openbsdPrimaries = `${common} ${usualAdditions} -anewer= -cnewer= -empty -execdir -flags=`
const netbsdAdditions = '-asince= -csince= -exit -false -fprint= -iregex= -printx -regex= -rm -since='
const illumosAdditions =
  '-acl -cpio= -groupacl= -gsid= -gsidacl= -ipath= -iregex= -local -mount -ncpio= -regex= -sidacl= -useracl= ' +
  '-usid= -usidacl= -xattr'

export const findSyntax: Partial<Record<SystemName, { options: string; primaries: string; source: string }>> = {
  macos: { options: 'EHLPXdf:sx', primaries: bsdPrimaries, source: 'Apple shell_cmds-329, find/option.c' },
  freebsd: {
    options: 'EHLPXdf:sx',
    primaries: `${bsdPrimaries} -executable -fprint= -fprint0= -printf= -readable -writable`,
    source: 'FreeBSD 15.1, find/option.c',
  },
  openbsd: {
    options: 'HLXdf:hx',
    primaries: `${openbsdPrimaries} -mount`,
    source: openbsdSource('find/option.c', '2021'),
  },
  netbsd: {
    options: 'EHLPXdf:hsx',
    primaries: `${openbsdPrimaries} ${netbsdAdditions} ${newerXY}`,
    source: netbsdSource('find/option.c'),
  },
  illumos: { options: 'EHL', primaries: `${common} ${usualAdditions} ${illumosAdditions}`, source: illumos },
  solaris: {
    options: 'HL',
    primaries: `${common} -acl -amin= -cmin= -follow -fstype= -inum= -local -ls -mmin= -mount -xattr`,
    source: 'OpenSolaris cmd/find/find.c',
  },
  posix: { options: 'HL', primaries: `${common} -path=`, source: 'POSIX.1-2017, find' },
}

export const findQuirks: readonly Quirk[] = [
  {
    id: 'find/needs-a-path',
    on: everywhere,
    isCertain: true,
    source,
    explanation: "{system}'s find needs a path before its expression.",
    portable: 'Write find . and then the expression.',
  },
  {
    id: 'find/no-slash-in-perm',
    on: { macos: '*', ...openAndNetBsd, illumos: '*', ...strict },
    isCertain: true,
    source,
    explanation: "{system}'s find has no -perm /MODE.",
    portable: 'Join tests such as -perm -100 with -o.',
  },
  {
    id: 'find/one-type',
    on: everywhere,
    isCertain: true,
    source,
    explanation: "{system}'s find takes one letter after -type. Most ignore the rest, and read f,l as f.",
    portable: 'Write \\( -type f -o -type l \\).',
  },
  {
    id: 'find/no-size-units',
    on: { ...openAndNetBsd, ...strict },
    isCertain: true,
    source,
    explanation: "{system}'s find takes a size in blocks, or in bytes with c.",
    portable: 'Give bytes, as in -size +1024c.',
  },
  {
    id: 'find/ignores-size-units',
    on: { illumos: '*' },
    isCertain: true,
    source: illumos,
    explanation: "{system}'s find ignores any letter but c after a size, and so reads 1M as one block.",
    portable: 'Give bytes, as in -size +1024c.',
  },
  {
    id: 'find/name-skips-dot-files',
    on: { illumos: '*' },
    source: illumos,
    explanation: "In {system}'s find -name, a * or ? does not match the dot that starts a name.",
    portable: "Add -o -name '.*', or use -path.",
  },
  {
    id: 'find/sizes-are-exact',
    on: bsd,
    source: bsdSource('find/function.c'),
    explanation: "{system}'s find compares -size 1k in bytes, where GNU's rounds the file up first.",
    portable: 'Give bytes, as in -size -1024c.',
  },
  {
    id: 'find/other-size-units',
    on: bsd,
    isCertain: true,
    source: bsdSource('find/function.c'),
    explanation: "{system}'s find has no b or w after a size.",
    portable: 'Give blocks with no letter, or bytes with c.',
  },
  {
    id: 'find/rounds-days-up',
    on: { freebsd: '*', ...openAndNetBsd },
    source: everyBsdSource('find/function.c'),
    explanation: "{system}'s find rounds a file's age up to whole days, where others round it down.",
    portable: 'Use -mmin, or -newer with a file that touch has dated.',
  },
  {
    id: 'find/no-seconds-in-dates',
    on: bsd,
    isCertain: true,
    source: bsdSource('find/getdate.y'),
    explanation: "{system}'s find reads no date such as @1700000000.",
    portable: 'Use -newer with a file that touch has dated.',
  },
  {
    id: 'find/execdir-gives-bare-names',
    on: everyBsd,
    source: everyBsdSource('find/function.c'),
    explanation: "{system}'s find -execdir gives the command NAME, and GNU's ./NAME.",
    portable: 'Use -exec.',
  },
  {
    id: 'find/no-delete-through-links',
    on: everyBsd,
    source: everyBsdSource('find/function.c'),
    explanation: "{system}'s find stops at -delete when it follows links.",
    portable: 'Use -exec rm {} +.',
  },
  {
    id: 'find/fewer-printf-fields',
    on: { freebsd: '*' },
    isCertain: true,
    source: 'FreeBSD 15.1, find/printf.c',
    explanation: "{system}'s find -printf has no %P, %H or %F, and no widths.",
    portable: 'Start find in the folder, and use -exec.',
  },
  {
    id: 'find/doubles-the-slash',
    on: { macos: '<15.4' },
    source: 'Apple Libc, gen/fts.c',
    explanation: "Given dir/, {system}'s find prints dir//file.",
    portable: 'Leave out the final slash.',
  },
  {
    id: 'find/braces-stand-alone',
    on: { illumos: '*', ...strict },
    isCertain: true,
    source,
    explanation: "{system}'s find need replace {} only where it is a whole argument.",
    portable: 'Pass {} to sh -c as an argument.',
  },
]
