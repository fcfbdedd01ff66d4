// What BusyBox's applets lack. The busybox layer runs the real ones, so only lint reads this.
// Builds differ, so an option that some build has is let through.
import type { QuirkText } from '../tools/catalogue.js'
import { findToolModel } from '../tools/tool-models.js'
import type { Grammar } from '../wrapper/grammar.js'
import { MissingValue, parseOptions, UnknownOption, type ParsedCall } from '../wrapper/options.js'
import { isKnown } from '../unknown.js'

const source = "BusyBox 1.35, Debian's build, run"
const applet = (short: string, long = '', more: Partial<Grammar> = {}): Grammar => ({
  short,
  long,
  permutes: true,
  source,
  ...more,
})
const grep = applet('lnqvscFiHhe:f:LorRm:wxA:B:C:EzaI', 'color[=]')
const digest = applet('scwbt')

const grammars: ReadonlyMap<string, Grammar> = new Map(
  Object.entries({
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
    date: applet('Rs:ud:r:I::D:', 'rfc-822 rfc-2822 set= utc date=/d reference='),
    diff: applet(
      'abdiL:NqrsS:tTU:wupBE',
      'ignore-case ignore-tab-expansion ignore-space-change ignore-all-space ignore-blank-lines text unified= ' +
        'label= show-c-function brief/q expand-tabs initial-tab recursive new-file report-identical-files ' +
        'starting-file= minimal',
    ),
    du: applet('aHkLsxd:lchmb'),
    env: applet('i0u:', 'ignore-environment null unset=', { permutes: false }),
    head: applet('n:c:qv', '', { takesNumber: true }),
    ln: applet('sfnbS:vT'),
    ls: applet('Cadi1lgnsxAkFpRQctuSXrvLHhT:w:', 'full-time group-directories-first color[=]'),
    mktemp: applet('dqtp:u', 'directory quiet dry-run tmpdir[=]'),
    mv: applet('finTt:v', 'interactive force no-clobber no-target-directory target-directory= verbose'),
    paste: applet('d:s'),
    readlink: applet('fnvsq'),
    rm: applet('fiRrv'),
    sed: applet('i::rEne:f:', 'in-place[=] regexp-extended quiet silent expression= file='),
    sort: applet('nghMVucszbrdfimS:T:o:k:t:'),
    stat: applet('tLfc:'),
    tail: applet('fc:n:qs:vF', '', { takesNumber: true }),
    tee: applet('ia'),
    timeout: applet('s:k:', '', { permutes: false }),
    touch: applet('chr:d:t:amf', 'no-create no-dereference reference= date=/d'),
    tr: applet('Ccds', '', { permutes: false }),
    uniq: applet('cduf:s:w:iz'),
    wc: applet('lwmcL'),
    xargs: applet('trn:s:e::E:px0I:i::P:a:o', 'no-run-if-empty', { permutes: false }),
  }),
)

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

const relativeWord = /\b(?:now|today|yesterday|tomorrow|ago|next|last)\b/i
const timeUnit = /(?<![a-z])(?:sec(?:ond)?|min(?:ute)?|hour|day|week|month|year)s?\b/i

const texts: Readonly<Record<string, QuirkText>> = {
  'date/only-absolute-dates': {
    source,
    explanation: 'BusyBox\'s date and touch take no date in words, such as "yesterday" or "+1 hour".',
    portable: 'Work out the seconds with $((...)), and give them as @SECONDS.',
  },
  'mktemp/needs-six-trailing-Xs': {
    source,
    explanation: "BusyBox's mktemp refuses a template that does not end in XXXXXX.",
    portable: 'End it in six Xs. For a suffix, make a folder with -d and name the file inside it.',
  },
  'diff/always-unified': {
    source,
    explanation: "BusyBox's diff prints only the unified format, so no line starts with < or >.",
    portable: 'Ask for -u, and look for + and -.',
  },
}

export function inspectApplet(tool: string, args: readonly string[]): string[] {
  const lacked = args.flatMap(word => lackedWords.get(tool)?.exec(word)?.[0] ?? [])
  const grammar = grammars.get(tool)
  if (!grammar) return lacked.map(word => `${tool}/no-${word.slice(1)}`)
  try {
    return inspectValues(tool, parseOptions(args, grammar))
  } catch (error) {
    if (error instanceof UnknownOption) return isKnown(error.option) ? [error.idFor(tool)] : []
    if (error instanceof MissingValue) return []
    throw error
  }
}

export function describeAppletQuirk(id: string): QuirkText {
  const [tool = '', option] = id.split(/\/no-(.*)/s)
  // The advice for date is about BSD's.
  const advice = tool === 'date' ? undefined : findToolModel(tool).insteadOf?.[`-${option}`]
  return (
    texts[id] ?? {
      source,
      explanation: `BusyBox's ${tool} has no -${option}.`,
      portable: advice ?? `Keep to the options that "busybox ${tool} --help" lists.`,
    }
  )
}

function inspectValues(tool: string, { options, operands }: ParsedCall): string[] {
  const value = (wanted: string): string | undefined => options.findLast(({ name }) => name === wanted)?.value
  const date = value('d') ?? ''
  const isInWords = value('D') === undefined && (relativeWord.test(date) || timeUnit.test(date))
  if (['date', 'touch'].includes(tool) && isInWords) return ['date/only-absolute-dates']
  const ending = operands[0]?.slice(-6)
  const lacksXs = ending !== undefined && isKnown(ending) && ending !== 'XXXXXX'
  return tool === 'mktemp' && lacksXs ? ['mktemp/needs-six-trailing-Xs'] : []
}
