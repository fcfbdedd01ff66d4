// The options of BusyBox's applets. Builds differ, so an option that some build has is let through.
import type { Grammar } from '../../wrapper/grammar.js'

export const appletSource = 'BusyBox 1.37.0 (2024), read, and run with musl 1.2.5'

const applet = (short: string, long = '', more: Partial<Grammar> = {}): Grammar => ({
  short,
  long,
  permutes: true,
  source: appletSource,
  ...more,
})
const inOrder = { permutes: false }
const troubleIsTwo = { usageStatus: 2 }
const grep = applet('lnqvscFiHhe:f:LorRm:wxA:B:C:EzaI', 'color[=]', troubleIsTwo)
const digest = applet('scwbt')
const diff = applet(
  'abdiL:NqrsS:tTU:wupBE',
  'ignore-case ignore-tab-expansion ignore-space-change ignore-all-space ignore-blank-lines text unified=/U ' +
    'label= show-c-function brief/q expand-tabs initial-tab recursive new-file report-identical-files ' +
    'starting-file= minimal',
)

export const appletGrammars: Readonly<Record<string, Grammar>> = {
  grep,
  egrep: grep,
  fgrep: grep,
  md5sum: digest,
  sha1sum: digest,
  sha256sum: digest,
  sha512sum: digest,
  base64: applet('diw:'),
  cat: applet('etvAnbu'),
  cmp: applet('sln:'),
  cp: applet(
    'pdRfinlsLHTut:arPv',
    'archive force interactive no-clobber link dereference no-dereference recursive symbolic-link ' +
      'no-target-directory target-directory= verbose update remove-destination parents reflink[=]',
  ),
  cut: applet('b:c:f:d:O:sDF:n', 'output-delimiter='),
  date: applet('Rs:ud:r:I::D:', 'rfc-822 rfc-2822 set=/s utc date=/d reference='),
  diff,
  du: applet('aHkLsxd:lchmb'),
  env: applet('i0u:', 'ignore-environment null unset=', inOrder),
  head: applet('n:c:qv', '', { takesNumber: true }),
  ln: applet('sfnbS:vT'),
  ls: applet('Cadi1lgnsxAkFpRQctuSXrvLHhT:w:', 'full-time group-directories-first color[=]'),
  mktemp: applet('dqtp:u', 'directory quiet dry-run tmpdir[=]'),
  mv: applet('finTt:v', 'interactive force no-clobber no-target-directory target-directory= verbose'),
  paste: applet('d:s'),
  readlink: applet('fnvsq'),
  rm: applet('fiRrv'),
  sed: applet('i::rEne:f:', 'in-place[=] regexp-extended/r quiet silent expression=/e file=/f'),
  sort: applet('nghMVucszbrdfimS:T:o:k:t:', '', troubleIsTwo),
  stat: applet('tLfc:'),
  tail: applet('fc:n:qs:vF', '', { takesNumber: true }),
  tee: applet('ia'),
  timeout: applet('s:k:', '', inOrder),
  touch: applet('chr:d:t:amf', 'no-create no-dereference reference= date=/d'),
  tr: applet('Ccds', '', inOrder),
  uniq: applet('cduf:s:w:iz'),
  wc: applet('lwmcL'),
  xargs: applet('trn:s:e::E:px0I:i::P:a:o', 'no-run-if-empty', inOrder),
}

// Alpine builds without EXTRA_COMPAT, and masonr/yet-another-bench-script#59 (2023) shows the usage that results.
const alpineGrep = { ...grep, short: grep.short.replace('z', '') }

/** Alpine's patches add diff's --no-dereference, and pgrep's -u and -U. */
export const alpineGrammars: Readonly<Record<string, Grammar>> = {
  ...appletGrammars,
  grep: alpineGrep,
  egrep: alpineGrep,
  fgrep: alpineGrep,
  diff: { ...diff, long: `${diff.long} no-dereference` },
  cksum: applet(''),
  cmp: applet('sln:', 'bytes= quiet silent verbose'),
  comm: applet('123'),
  df: applet('kPTaiB:hHmt:'),
  flock: applet('sxnu', 'shared exclusive unlock nonblock', inOrder),
  install: applet(
    'cvbDdpsg:m:o:t:',
    'verbose directory preserve-timestamps strip group= mode= owner= target-directory=',
  ),
  mountpoint: applet('qdxn'),
  pgrep: applet('vlafxones:P:u:U:'),
  pidof: applet('so:'),
  ps: applet('Zo:aAdeflT'),
  // A negative number reads as digits and a dot.
  seq: applet('ws:.', '', { ...inOrder, takesNumber: true }),
  split: applet('l:b:a:'),
  sum: applet('sr'),
  tac: applet(''),
  tar: applet(
    'txC:f:OopvkchjT:X:zJZam',
    'list/t extract/x directory=/C file=/f to-stdout no-same-owner same-permissions verbose keep-old/k create ' +
      'dereference bzip2/j files-from=/T exclude-from=/X gzip/z xz/J compress/Z auto-compress touch ' +
      'strip-components= lzma no-recursion to-command= numeric-owner no-same-permissions overwrite exclude=',
  ),
  uname: applet(
    'snrvmpioa',
    'all/a kernel-name nodename kernel-release release kernel-version machine processor hardware-platform ' +
      'operating-system/o',
  ),
}

const lackedPrimaries =
  'f?printf fprint0? ls newer[acm][acmt] regextype iregex execdir readable writable xtype i?lname ' +
  'nouser nogroup daystart'

/** These applets read their own arguments. */
const lackedWords: ReadonlyMap<string, RegExp> = new Map([
  ['find', new RegExp(`^-(?:${lackedPrimaries.replaceAll(' ', '|')})$`)],
  ['tar', /^--(?:transform|xform|sort|mtime|owner|group|format|wildcards|null|mode)(?==|$)/],
  ['chmod', /^--(?:reference|recursive|verbose|changes)\b/],
  ['ps', /^-[pC]$/],
  ['seq', /^-f$/],
  ['realpath', /^(?:--relative-(?:to|base)(?==|$)|-[ems]$)/],
])

/** The ids of the words that an applet with no grammar lacks. */
export function listLackedWords(tool: string, args: readonly string[]): string[] {
  // What find runs has options of its own.
  const own = args.join('\0').replace(/(?<=\0)-(?:exec|ok)\0.*?(?:\0;|\{\}\0\+|$)/gs, '')
  const lacked = own.split('\0').flatMap(word => lackedWords.get(tool)?.exec(word)?.[0] ?? [])
  return lacked.map(word => `${tool}/no-${word.slice(1)}`)
}
