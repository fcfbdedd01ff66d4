// Writes archives that are all directory and no data. zipinfo reads nothing else, so any member can be claimed.

/** Little-endian numbers, each given as its size in bytes and its value. */
export function pack(...pairs) {
  return Buffer.concat(
    pairs.map(([size, value]) => {
      const bytes = Buffer.alloc(8)
      bytes.writeBigUInt64LE(BigInt(value))
      return bytes.subarray(0, size)
    }),
  )
}

export const field = (id, ...parts) => Buffer.concat([pack([2, id], [2, Buffer.concat(parts).length]), ...parts])

export function member({
  name = 'a',
  host = 3,
  version = 30,
  flags = 0,
  method = 8,
  time = 0x6000,
  date = 0x5021,
  packed = 40,
  full = 100,
  internalAttributes = 0,
  attributes = 0o100644 * 0x10000,
  extra = [],
}) {
  const [nameBytes, extraBytes] = [Buffer.from(name), Buffer.concat(extra)]
  const header = pack(
    [4, 0x02014b50],
    [1, version],
    [1, host],
    [2, 20],
    [2, flags],
    [2, method],
    [2, time],
    [2, date],
    [4, 0],
    [4, packed],
    [4, full],
    [2, nameBytes.length],
    [2, extraBytes.length],
    [2, 0],
    [2, 0],
    [2, internalAttributes],
    [4, attributes],
    [4, 0],
  )
  return Buffer.concat([header, nameBytes, extraBytes])
}

export function makeArchive(members, { count = members.length, comment = '', isZip64 = false } = {}) {
  const data = Buffer.from('data')
  const directory = Buffer.concat(members)
  const zip64 = pack(
    [4, 0x06064b50],
    [8, 44],
    [2, 45],
    [2, 45],
    [4, 0],
    [4, 0],
    [8, count],
    [8, count],
    [8, directory.length],
    [8, data.length],
    [4, 0x07064b50],
    [4, 0],
    [8, data.length + directory.length],
    [4, 1],
  )
  const shortCount = isZip64 ? 0xffff : count
  const end = pack(
    [4, 0x06054b50],
    [4, 0],
    [2, shortCount],
    [2, shortCount],
    [4, directory.length],
    [4, data.length],
    [2, Buffer.byteLength(comment)],
  )
  return Buffer.concat([data, directory, ...(isZip64 ? [zip64] : []), end, Buffer.from(comment)])
}
