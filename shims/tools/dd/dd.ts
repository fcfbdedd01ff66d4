import { everyBsdSource, netbsdSource, openbsdSource } from '../../systems/sources.js'
import { isKnown } from '../../unknown.js'
import { bsdAndStrictNames, everyBsd, strict } from '../../where.js'
import { gnu, runTool } from '../../wrapper/code.js'
import type { Call, ToolModel } from '../../wrapper/model.js'
import { note } from '../../wrapper/record.js'
import { checkRecordSize, readOperands, type Operands } from './operands.js'

const oldSource = 'Apple file_cmds-242 to 353, dd/args.c; POSIX.1-2017, dd'

export const dd: ToolModel = {
  quirks: [
    {
      id: 'dd/no-capital-suffixes',
      on: { macos: '<12.3', ...strict },
      isCertain: true,
      source: oldSource,
      explanation: "{system}'s dd takes no size such as 1M.",
      portable: 'Write 1024k, or the number of bytes.',
    },
    {
      id: 'dd/no-status-or-flags',
      on: { macos: '<12.3', ...strict },
      isCertain: true,
      source: oldSource,
      explanation: "{system}'s dd has no status=, iflag=, oflag= or conv=fsync.",
      portable: 'Send its standard error to /dev/null.',
    },
    {
      id: 'dd/no-status',
      on: { netbsd: '*' },
      isCertain: true,
      source: netbsdSource('dd/args.c'),
      explanation: "{system}'s dd has no status= or conv=fsync.",
      portable: 'Send its standard error to /dev/null.',
    },
    {
      id: 'dd/no-flags',
      on: { openbsd: '*' },
      isCertain: true,
      source: openbsdSource('dd/args.c', '2021'),
      explanation: "{system}'s dd has no iflag=, oflag= or status=progress.",
      portable: 'Leave them out. With bs=1, no read comes up short.',
    },
    {
      id: 'dd/fewer-flags',
      on: { ...everyBsd, ...strict },
      isCertain: true,
      source: `${everyBsdSource('dd/args.c')}; POSIX.1-2017, dd`,
      explanation:
        "{system}'s dd lacks flags such as skip_bytes, count_bytes, dsync and append, conv=excl and nocreat, and " +
        'sizes such as 1kB and 1c. Of these systems only FreeBSD has conv=fdatasync, and only NetBSD dsync and append.',
      portable: 'Use bs=1, or tail -c and head -c.',
    },
    {
      id: 'dd/operands-conflict',
      on: everyBsd,
      isCertain: true,
      source: everyBsdSource('dd/args.c'),
      explanation: "{system}'s dd refuses an operand given twice, cbs= without a use, and conv=sync with fullblock.",
      portable: 'Give each operand once, and not bs= with ibs= or obs=, which most refuse.',
    },
    {
      id: 'dd/other-summary',
      on: everyBsd,
      sign: /copied|bytes transferred|failed to open/,
      source: everyBsdSource('dd/misc.c'),
      explanation: '{system}\'s dd ends with "N bytes transferred in", where GNU\'s has "N bytes copied".',
      portable: 'Count the bytes with wc -c.',
    },
  ],
  readsOwnArguments: [...bsdAndStrictNames, 'openbsd', 'netbsd'],
  translate,
  inspect: call => readOperands({ ...call, args: call.args.filter(isKnown) }),
}

const outputOperands = ['of', 'obs', 'seek', 'oflag']
const outputConversions = ['notrunc', 'sparse', 'fsync', 'fdatasync']

// The time may have an exponent, which only printf can read.
const reword = `while IFS='' read -r _shport_line; do case $_shport_line in
*' copied, '*)
	_shport_time=\${_shport_line#* copied, }
	_shport_time=$(LC_ALL=C; printf %.6f "\${_shport_time%% *}") _shport_bytes=\${_shport_line%% *}
	_shport_bytes=\${_shport_bytes##*[!0-9]}
	_shport_micro=$((\${_shport_time%.*} * 1000000 + 1\${_shport_time#*.} - 999999))
	_shport_rate=$((_shport_bytes * 1000000 / _shport_micro))
	echo "$_shport_bytes bytes transferred in $_shport_time secs ($_shport_rate bytes/sec)" ;;
"dd: "*" '"*"': "*)
	_shport_line=\${_shport_line#*\\'}
	printf 'dd: %s:%s\\n' "\${_shport_line%\\':*}" "\${_shport_line##*:}" ;;
*) printf '%s\\n' "$_shport_line" ;;
esac; done >&2`

function translate(call: Call): string {
  const operands = readOperands(call)
  checkRecordSize(operands, call)
  // These print only the counts of records.
  if (call.system in strict && !operands.status) operands.status = 'noxfer'
  const padsOutput = operands.conv?.split(',').includes('osync')
  const run = padsOutput ? copyAndPad(call, operands) : runTool(call, spell(operands))
  if (!call.mayShow('dd/other-summary')) return run
  const hasNothingToSay = operands.status === 'none' && !operands.if && !operands.of
  const reworded = `{ _shport_status=$({ { (LC_ALL=C; export LC_ALL; ${run}) 2>&1 >&9 8>&- 9>&-; echo $? >&8; } |
{ ${reword}; } 8>&- 9>&-; } 8>&1); } 9>&1
${note('dd/other-summary', call)}
exit "\${_shport_status:-1}"`
  return hasNothingToSay ? run : `if test /dev/fd/2 -ef /dev/null; then ${run}\nexit; fi\n${reworded}`
}

/** GNU's dd pads only blocks that it reads, so a second one does that. The records in are the first one's. */
function copyAndPad(call: Call, operands: Operands): string {
  const conversions = operands.conv?.split(',').filter(name => name !== 'osync') ?? []
  const pick = (isForOutput: boolean, ...more: string[]): Operands => ({
    ...Object.fromEntries(Object.entries(operands).filter(([name]) => outputOperands.includes(name) === isForOutput)),
    conv: [...conversions.filter(name => outputConversions.includes(name) === isForOutput), ...more].join(','),
  })
  const { status, obs = '512' } = operands
  const first = gnu(call, 'dd', ...spell({ ...pick(false), status: status === 'none' ? status : 'noxfer' }))
  const second = gnu(call, 'dd', ...spell({ ...pick(true, 'sync'), ibs: obs, iflag: 'fullblock', status }))
  const dropInner = gnu(call, 'sed', '/records in$/{x;/./{x;d;};s/^/./;x;n;d;}')
  const both = `{ ${first} || echo 1 >&8; } | ${second} || echo 1 >&8`
  return `{ _shport_failed=$({ { ${both}; } 2>&1 >&9 | ${dropInner} >&2; } 8>&1); } 9>&1
test -z "$_shport_failed"`
}

function spell(operands: Operands): string[] {
  return Object.entries(operands).flatMap(([name, value]) => (value ? [`${name}=${value}`] : []))
}
