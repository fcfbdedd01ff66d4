import { everyBsdSource, fileCmds, freebsdSource, netbsdSource, openbsdSource } from '../../systems/sources.js'
import { everyBsd, openAndNetBsd } from '../../where.js'
import { print, runTool } from '../../wrapper/code.js'
import type { Call, ToolModel } from '../../wrapper/model.js'
import { askGnu } from '../shared/ask-gnu.js'
import { readBlockSize } from '../shared/block-size.js'
import { formatTable, type FileSystem, type Unit } from './table.js'

const openbsd = openbsdSource('df/df.c', '2019')
const netbsd = netbsdSource('df/df.c')

export const df: ToolModel = {
  grammars: {
    macos: {
      short: 'abcgHhIiklmnPtT:Y,',
      long: 'si/H libxo=',
      since: { '--': '14', 'c': '14', 'I': '14', 'Y': '14', ',': '14' },
      usageStatus: 64,
      source: fileCmds('df'),
    },
    freebsd: { short: 'abcgHhiklmnPt:T,', long: 'si/H libxo=', usageStatus: 64, source: freebsdSource('df') },
    openbsd: { short: 'hiklnPt:', source: openbsd },
    netbsd: { short: 'abcfGgHhiklmNnPt:W', source: netbsd },
    posix: { short: 'kPt', source: 'POSIX df' },
  },
  effects: {
    alike: 'a l',
    translated: 'b c g H h I i k m P t T Y',
    // -n allows figures that the kernel has kept. POSIX's -t asks for the totals, which are always there.
    inert: 'n posix:t',
    declined: 'openbsd:t netbsd:b netbsd:i netbsd:t',
  },
  insteadOf: {
    '--output': 'Use df -Pk, and pick the field with awk.',
    '-B': 'Use df -Pk.',
    '-x': 'Name the folders.',
  },
  quirks: [
    {
      id: 'df/counts-512-bytes',
      on: { macos: '*', ...openAndNetBsd, posix: '*' },
      source: `Apple file_cmds-457, df/df.c; POSIX.1-2017, df; ${openbsd}; ${netbsd}`,
      explanation: "{system}'s df counts blocks of 512 bytes, and GNU's of 1024.",
      portable: 'Use df -Pk.',
    },
    {
      id: 'df/other-columns',
      on: everyBsd,
      source: everyBsdSource('df/df.c'),
      explanation: "{system}'s df has other headings and columns than GNU's, and macOS's has three more for inodes.",
      portable: 'Use df -Pk.',
    },
    {
      id: 'df/T-takes-types',
      on: { macos: '*' },
      isCertain: true,
      source: 'Apple file_cmds-457, df/df.c',
      explanation: "{system}'s df -T takes a list of types to show, and prints no column for them.",
      portable: 'Use mount to learn the type.',
    },
  ],
  translate,
}

const fields = '--output=fstype,size,used,avail,iused,iavail,source,target'
const row = /^(\S+) +(\S+) +(\S+) +(\S+) +(\S+) +(\S+) (.+?) +(\/.*)$/gm
const unitsByOption: Partial<Record<string, Unit>> = {
  b: { bytes: 512, heading: '512-blocks' },
  P: { bytes: 512, heading: '512-blocks' },
  k: { bytes: 1024, heading: '1024-blocks' },
  m: { bytes: 2 ** 20, heading: '1M-blocks' },
  g: { bytes: 2 ** 30, heading: '1G-blocks' },
  h: { base: 1024 },
  H: { base: 1000 },
}

function translate(call: Call): string {
  if (call.system === 'posix') {
    const size = !call.has('k') && call.shows('df/counts-512-bytes') ? '-B512' : '-k'
    return runTool(call, [size, ...(call.has('P') ? ['-P'] : []), '--', ...call.operands])
  }
  const isMacos = call.system === 'macos'
  if (!call.has('P') || !call.has('k')) call.shows('df/other-columns')
  if (!/^[a-z][a-z\d,]*$/.test(call.value('T') ?? 'none')) call.shows('df/T-takes-types')
  const unit = chooseUnit(call)
  const { types, paths } = readTypes(call)
  const scope = ['a', 'l'].filter(name => call.has(name)).map(name => `-${name}`)
  const { output, ending } = askGnu(call, 'df', ['-B1', fields, ...scope, '--', ...paths])
  const all = [...output.matchAll(row)].map(match => readFileSystem(match, isMacos))
  const shown = all.filter(({ type }) => isSelected(type, types))
  const inodeOption = call.options.findLast(({ name }) => (isMacos ? 'bIiP' : 'i').includes(name))?.name
  const table = formatTable(shown, {
    unit,
    isMacos,
    hasType: call.has(isMacos ? 'Y' : 'T'),
    hasInodes: inodeOption === undefined ? isMacos : inodeOption === 'i',
    hasTotal: call.has('c'),
  })
  return `${print(table)}\n${ending}\nexit ${paths.length > 0 && shown.length < all.length ? 1 : 0}`
}

/** The last option counts, but -k outlasts a later -P or -b. */
function chooseUnit(call: Call): Unit {
  const names = call.options.map(({ name }) => name)
  const isOverruled = (name: string, index: number): boolean =>
    'bP'.includes(name) && names.slice(0, index).includes('k')
  const chosen =
    unitsByOption[names.findLast((name, index) => name in unitsByOption && !isOverruled(name, index)) ?? '']
  if (chosen) return chosen
  const bytes = readBlockSize(call) ?? (call.shows('df/counts-512-bytes') ? 512 : 1024)
  const power = [3, 2, 1].find(candidate => bytes % 1024 ** candidate === 0) ?? 0
  return { bytes, heading: `${bytes / 1024 ** power}${['', 'K', 'M', 'G'][power]}-blocks` }
}

/** macOS's -t takes no value, but then a first operand that is no file is the list of types. */
function readTypes({ system, operands, value, has, caller }: Call): { types?: string; paths: string[] } {
  if (system !== 'macos') return { types: value('t'), paths: operands }
  const [first, ...rest] = operands
  const takesOperand = has('t') && !has('T') && first !== undefined && !caller.stat(first)
  return takesOperand ? { types: first, paths: rest } : { types: value('T'), paths: operands }
}

function isSelected(type: string, types: string | undefined): boolean {
  if (types === undefined) return true
  return types.replace(/^no/, '').split(',').includes(type) !== types.startsWith('no')
}

function readFileSystem([, linuxType = '', ...rest]: readonly string[], isMacos: boolean): FileSystem {
  const [size = 0, used = 0, available = 0, inodesUsed = 0, inodesFree = 0] = rest.map(text => Number(text) || 0)
  const [source = '', folder = ''] = rest.slice(5)
  const usualType = isMacos ? 'apfs' : linuxType === 'tmpfs' ? 'tmpfs' : 'ufs'
  const type = folder === '/dev' ? 'devfs' : linuxType.startsWith('nfs') ? 'nfs' : usualType
  return { source, type, size, used, available, inodesUsed, inodesFree, folder }
}
