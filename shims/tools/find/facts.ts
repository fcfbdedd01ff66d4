// The primaries of each system's find, and how it differs from GNU's.
import type { Quirk, SystemName } from '../../quirk.js'
import { bsdSource } from '../../systems/sources.js'
import { bsd, everywhere, strict } from '../../where.js'

const source = `${bsdSource('find/option.c')}; POSIX.1-2017, find`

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

export const findSyntax: Record<SystemName, { options: string; primaries: string; source: string }> = {
  macos: { options: 'EHLPXdf:sx', primaries: bsdPrimaries, source: 'Apple shell_cmds-329, find/option.c' },
  freebsd: {
    options: 'EHLPXdf:sx',
    primaries: `${bsdPrimaries} -executable -fprint= -fprint0= -printf= -readable -writable`,
    source: 'FreeBSD 15.1, find/option.c',
  },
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
    on: { macos: '*', ...strict },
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
    explanation: "{system}'s find takes one letter after -type.",
    portable: 'Write \\( -type f -o -type l \\).',
  },
  {
    id: 'find/no-size-units',
    on: strict,
    isCertain: true,
    source,
    explanation: "{system}'s find takes a size in blocks, or in bytes with c.",
    portable: 'Give bytes, as in -size +1024c.',
  },
  {
    id: 'find/sizes-are-exact',
    on: bsd,
    source: bsdSource('find/function.c'),
    explanation: "{system}'s find compares -size 1k in bytes, where GNU's rounds the file up first.",
    portable: 'Give bytes, as in -size -1024c.',
  },
  {
    id: 'find/braces-stand-alone',
    on: strict,
    isCertain: true,
    source,
    explanation: "{system}'s find need replace {} only where it is a whole argument.",
    portable: 'Pass {} to sh -c as an argument.',
  },
]
