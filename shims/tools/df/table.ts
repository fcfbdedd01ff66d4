// The table that BSD's df prints.
import { humanize } from '../shared/block-size.js'

export interface FileSystem {
  source: string
  type: string
  /** These three are in bytes. */
  size: number
  used: number
  available: number
  inodesUsed: number
  inodesFree: number
  folder: string
}

export type Unit = { bytes: number; heading: string } | { base: 1000 | 1024 }

interface Layout {
  unit: Unit
  isMacos: boolean
  hasType: boolean
  hasInodes: boolean
  hasTotal: boolean
}

interface Column {
  heading: string
  read: (fileSystem: FileSystem) => string
  isText?: boolean
}

export function formatTable(fileSystems: readonly FileSystem[], layout: Layout): string {
  const rows = layout.hasTotal ? [...fileSystems, addUp(fileSystems)] : fileSystems
  if (rows.length === 0) return ''
  const columns = listColumns(layout).map(({ heading, read, isText }) => {
    const cells = [heading, ...rows.map(read)]
    const width = Math.max(...cells.map(cell => cell.length))
    return cells.map(cell => (isText ? cell.padEnd(width) : cell.padStart(width)))
  })
  return ['Mounted on', ...rows.map(({ folder }) => folder)]
    .map((folder, line) => `${columns.map(cells => cells[line]).join(' ')}${folder && `  ${folder}`}\n`)
    .join('')
}

function listColumns({ unit, isMacos, hasType, hasInodes }: Layout): Column[] {
  const isHuman = 'base' in unit
  const suffix = isHuman && isMacos && unit.base === 1024 ? 'i' : ''
  const size = (bytes: number): string =>
    isHuman ? (humanize(bytes, unit.base) + suffix).padStart(7) : String(Math.floor(bytes / unit.bytes))
  const count = (inodes: number): string => (isHuman ? humanize(inodes, 1000).replace('B', '') : String(inodes))
  const inodeColumns: Column[] = [
    { heading: 'iused', read: ({ inodesUsed }) => count(inodesUsed) },
    { heading: 'ifree', read: ({ inodesFree }) => count(inodesFree) },
    { heading: '%iused', read: row => `${formatShare(row.inodesUsed, row.inodesFree, Math.round) ?? '-'} ` },
  ]
  const round = isMacos ? Math.ceil : Math.round
  return [
    { heading: 'Filesystem', read: ({ source }) => source, isText: true },
    ...(hasType ? [{ heading: ' Type', read: ({ type }: FileSystem) => ` ${type}`, isText: true }] : []),
    { heading: isHuman ? 'Size' : unit.heading, read: row => size(row.size) },
    { heading: 'Used', read: ({ used }) => size(used) },
    { heading: isMacos && !isHuman ? 'Available' : 'Avail', read: ({ available }) => size(available) },
    { heading: 'Capacity', read: ({ used, available }) => `${formatShare(used, available, round) ?? '100%'}  ` },
    ...(hasInodes ? inodeColumns : []),
  ]
}

function formatShare(used: number, free: number, round: (share: number) => number): string | undefined {
  return used + free === 0 ? undefined : `${round((100 * used) / (used + free))}%`
}

function addUp(fileSystems: readonly FileSystem[]): FileSystem {
  const sum = (field: Exclude<keyof FileSystem, 'source' | 'type' | 'folder'>): number =>
    fileSystems.reduce((total, fileSystem) => total + fileSystem[field], 0)
  return {
    source: 'total',
    type: '',
    size: sum('size'),
    used: sum('used'),
    available: sum('available'),
    inodesUsed: sum('inodesUsed'),
    inodesFree: sum('inodesFree'),
    folder: '',
  }
}
