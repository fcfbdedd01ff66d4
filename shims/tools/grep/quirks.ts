// How other systems' grep differs from GNU's.
import type { Quirk } from '../../quirk.js'
import { bsdSource } from '../../systems/sources.js'
import { bsd, cite, everyBsd } from '../../where.js'

const solarisSource = 'OpenSolaris cmd/grep/grep.c and cmd/egrep/egrep.y'
const sinceGnuCompatible = { macos: '>=12', freebsd: '*' }

export const grepSources = {
  openbsd: "OpenBSD's grep.c 1.68, May 2025, and util.c 1.68, November 2023",
  netbsd: "NetBSD's GNU grep 2.5.1a, December 2021",
  illumos: "illumos's grep.c of 2020, and its usage in zimfw/utility#5, May 2024",
}

export const grepQuirks: readonly Quirk[] = cite(grepSources, [
  {
    id: 'grep/R-keeps-to-the-tree',
    on: bsd,
    source: bsdSource('grep/grep.c'),
    explanation: "{system}'s grep -R follows no symlinks.",
    portable: 'Use find -L with -exec grep.',
  },
  {
    id: 'grep/r-skips-named-symlinks',
    on: sinceGnuCompatible,
    source: bsdSource('grep/util.c'),
    explanation: "{system}'s grep -r skips a symlink even when it is an operand.",
    portable: "End a folder's name with a slash.",
  },
  {
    id: 'grep/r-starts-at-dot',
    on: sinceGnuCompatible,
    source: bsdSource('grep/util.c'),
    explanation: "With no path, {system}'s grep -r puts ./ before each name.",
    portable: 'Give the path.',
  },
  {
    id: 'grep/r-always-names-files',
    on: { ...bsd, openbsd: '*' },
    source: bsdSource('grep/grep.c'),
    explanation: "{system}'s grep -r prints the file's name even when it searches only one.",
    portable: 'Add -h or -H.',
  },
  {
    id: 'grep/filters-match-paths',
    on: bsd,
    source: bsdSource('grep/util.c'),
    explanation: "{system}'s grep matches --include, --exclude and --exclude-dir against whole paths too.",
    portable: 'Give a pattern with no slash, or use find.',
  },
  {
    id: 'grep/binary-notice-is-output',
    on: everyBsd,
    source: bsdSource('grep/util.c'),
    explanation: '{system}\'s grep prints "Binary file … matches" on standard output, and GNU\'s on standard error.',
    portable: 'Add -a or -I, or use -q and the status.',
  },
  {
    id: 'grep/counts-and-lists',
    on: { ...bsd, openbsd: '*' },
    source: bsdSource('grep/util.c'),
    explanation: "With both -c and -l, {system}'s grep prints counts as well as names.",
    portable: 'Give one of them.',
  },
  {
    id: 'grep/Z-decompresses',
    on: { macos: '*', openbsd: '*' },
    isCertain: true,
    source: 'Apple text_cmds-199, grep/grep.c',
    explanation: "In {system}'s grep, -Z means decompress, so names still end with a newline.",
    portable: 'Use --null.',
  },
  {
    id: 'grep/L-succeeds-if-it-lists',
    on: { freebsd: '*' },
    source: bsdSource('grep/grep.c'),
    explanation: "{system}'s grep -L exits 0 only when no file matches.",
    portable: 'Test its output, and not its status.',
  },
  {
    id: 'grep/one-line-pattern',
    on: { solaris: '*' },
    isCertain: true,
    source: solarisSource,
    explanation: "{system}'s grep refuses a pattern that holds a newline.",
    portable: 'Use egrep with |.',
  },
  {
    id: 'grep/dash-is-a-file',
    on: { solaris: '*' },
    isCertain: true,
    source: solarisSource,
    explanation: "{system}'s grep takes - as a file's name.",
    portable: 'Give no operand, or /dev/stdin.',
  },
  {
    id: 'grep/last-pattern-wins',
    on: { solaris: '*' },
    isCertain: true,
    source: solarisSource,
    explanation: "In {system}'s egrep and fgrep, each -e replaces the one before it.",
    portable: 'Join the patterns with | or with newlines.',
  },
  {
    id: 'grep/s-is-quiet',
    on: { solaris: '*' },
    source: solarisSource,
    explanation: "With -s, {system}'s egrep and fgrep print no matches, and still print errors.",
    portable: 'Redirect the stream that you do not want.',
  },
  {
    id: 'grep/r-reads-input',
    on: { netbsd: '*', illumos: '*' },
    isCertain: true,
    source: grepSources.netbsd,
    explanation: "With no path, {system}'s grep -r reads standard input.",
    portable: 'Give the path.',
  },
  {
    id: 'grep/r-follows-symlinks',
    on: { netbsd: '*' },
    source: grepSources.netbsd,
    explanation: "{system}'s grep -r follows symlinks, as GNU's does only with -R.",
    portable: 'Use find with -exec grep.',
  },
  {
    id: 'grep/no-space-escape',
    on: { netbsd: '*' },
    isCertain: true,
    source: grepSources.netbsd,
    explanation: "{system}'s grep takes \\s and \\S as plain letters.",
    portable: 'Use [[:space:]] and [^[:space:]].',
  },
  {
    id: 'grep/o-stops-at-empty-match',
    on: { openbsd: '*' },
    source: grepSources.openbsd,
    explanation: "{system}'s grep -o leaves a line at the first match that is empty, as one of [0-9]* can be.",
    portable: 'Require a character, as in [0-9][0-9]*.',
  },
  {
    id: 'grep/context-is-positive',
    on: { openbsd: '*' },
    isCertain: true,
    source: grepSources.openbsd,
    explanation: "{system}'s grep refuses -A 0 and -B 0.",
    portable: 'Leave the option out.',
  },
  {
    id: 'grep/C-count-is-attached',
    on: { openbsd: '*' },
    isCertain: true,
    derails: true,
    source: grepSources.openbsd,
    explanation: "{system}'s grep takes the word after -C as its pattern or a file.",
    portable: 'Write -C3 and not -C 3, or use -A and -B.',
  },
])
