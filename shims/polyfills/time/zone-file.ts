// Reads the TZif files of /usr/share/zoneinfo, which RFC 8536 describes.
import { readFileSync, statSync } from 'node:fs'
import { UnsupportedTime } from './errors.js'
import { parsePosixZone } from './posix-zone.js'
import { makePeriod, type Period, type Zone } from './zone.js'

/** Where the parts of a block of data start. */
interface Layout {
  times: number
  typeIndexes: number
  types: number
  abbreviations: number
  end: number
  hasLeapSeconds: boolean
}

const headerSize = 44
const countOffsets = [20, 24, 28, 32, 36, 40]
const typeSize = 6
const largestFile = 1024 * 1024
const mostRemembered = 32

const remembered = new Map<string, { data: Buffer; zone: Zone }>()

/** Undefined if there is no such file, or it is of another kind. */
export function readZoneFile(path: string): Zone | undefined {
  const data = readIfFile(path)
  if (data?.toString('latin1', 0, 4) !== 'TZif') return undefined
  // Reading costs far less than parsing, and only the bytes can tell for sure that the file is the same.
  const known = remembered.get(path)
  if (known?.data.equals(data)) return known.zone
  const zone = parseZoneFile(data, path)
  if (remembered.size >= mostRemembered) remembered.clear()
  remembered.set(path, { data, zone })
  return zone
}

function parseZoneFile(data: Buffer, path: string): Zone {
  // Since version 2, the block of 32-bit times is followed by one of 64-bit times.
  const timeSize = data[4] ? 8 : 4
  const narrow = measureBlock(data, 0, 4)
  const layout = narrow && timeSize === 8 ? measureBlock(data, narrow.end, 8) : narrow
  if (!layout) throw new UnsupportedTime(`the zone file ${path} is cut short`)
  if (layout.hasLeapSeconds)
    throw new UnsupportedTime(`the zone file ${path} counts leap seconds, which is not supported`)

  const periods = readPeriods(data, layout)
  const changes = [...data.subarray(layout.typeIndexes, layout.types)].map((type, index) => {
    const at = layout.times + index * timeSize
    return { time: timeSize === 8 ? Number(data.readBigInt64BE(at)) : data.readInt32BE(at), period: periods[type] }
  })
  const earliest = periods.find(({ isSummer }) => !isSummer) ?? periods[0]
  const footer = data.toString('latin1', layout.end).trim()
  const future = footer ? parsePosixZone(footer) : undefined
  return seconds => {
    const change = changes.findLast(({ time }) => time <= seconds)
    if (future && change && change === changes.at(-1)) return future(seconds)
    const period = change ? change.period : earliest
    if (!period) throw new UnsupportedTime(`the zone file ${path} is damaged`)
    return period
  }
}

function readIfFile(path: string): Buffer | undefined {
  try {
    const status = statSync(path, { throwIfNoEntry: false })
    return status?.isFile() && status.size <= largestFile ? readFileSync(path) : undefined
  } catch {
    return undefined
  }
}

/** Undefined if the data ends early. */
function measureBlock(data: Buffer, start: number, timeSize: number): Layout | undefined {
  const times = start + headerSize
  if (times > data.length) return undefined
  const counts = countOffsets.map(at => data.readUInt32BE(start + at))
  const [utcFlags = 0, standardFlags = 0, leaps = 0, changes = 0, typeCount = 0, characters = 0] = counts
  const typeIndexes = times + changes * timeSize
  const types = typeIndexes + changes
  const abbreviations = types + typeCount * typeSize
  const end = abbreviations + characters + leaps * (timeSize + 4) + standardFlags + utcFlags
  return end > data.length ? undefined : { times, typeIndexes, types, abbreviations, end, hasLeapSeconds: leaps > 0 }
}

function readPeriods(data: Buffer, { types, abbreviations }: Layout): Period[] {
  const periods: Period[] = []
  for (let at = types; at < abbreviations; at += typeSize) {
    const nameStart = abbreviations + data.readUInt8(at + 5)
    const abbreviation = data.toString('latin1', nameStart, data.indexOf(0, nameStart))
    periods.push(makePeriod(data.readInt32BE(at), data[at + 4] !== 0, abbreviation))
  }
  return periods
}
