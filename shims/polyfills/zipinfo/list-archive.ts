// Lists one file: its header and comment, and then the members, once it is clear where they start.
import { cutAtNul } from '../../../base/bytes.js'
import { type ArchiveFile, signatures } from './archive-file.js'
import { type EndRecord, findEndRecord, readComment, readEndRecord } from './end-record.js'
import { listMembers } from './list-members.js'
import type { Options } from './options.js'
import type { Output } from './output.js'
import { failWith, statuses } from './status.js'

const movedRecord = 'error: End-of-centdir-64 signature not where expected (prepended bytes?)'
const goingOn = '  (attempting to process anyway)'

/** False if the file is not an archive. */
export async function listArchive(file: ArchiveFile, path: string, options: Options, output: Output): Promise<boolean> {
  if (options.hasHeader) output.print(`Archive:  ${path}`)
  const position = findEndRecord(file)
  if (position < 0) return false
  if (options.hasComment) printComment(file, position, output)
  const end = readEndRecord(file, position)
  if (!end) return false
  if (end.hasMoved) output.remark(`[${path}]\n${movedRecord}\n${goingOn}`, options.hasTotals)
  if (options.hasHeader) output.print(`Zip file size: ${file.size} bytes, number of entries: ${end.count}`)

  checkParts(end, path, output)
  checkOffset(end, path, options, output)

  if (end.directoryOffset + end.directorySize === 0) {
    output.print('Empty zipfile.')
    output.raiseStatus(statuses.warning)
  } else {
    await listMembers(file, end, findDirectory(file, end, output), options, output)
  }
  return true
}

function printComment(file: ArchiveFile, position: number, output: Output): void {
  const { text, isCutShort } = readComment(file, position)
  // Carriage returns and the terminal's stop character are dropped, and escape sequences are disarmed.
  const shown = cutAtNul(text).replaceAll('\r', '').replaceAll('\x13', '').replaceAll('\x1b', '^[')
  if (shown !== '') output.write(isCutShort || shown.endsWith('\n') ? shown : `${shown}\n`)
  if (isCutShort) output.complain(statuses.warning, 'the file ends inside its comment')
}

function checkParts(end: EndRecord, path: string, output: Output): void {
  if (end.disk > end.directoryDisk)
    failWith(
      statuses.nothingMatched,
      `this is part ${end.disk + 1} of a split archive, whose directory starts in part ${end.directoryDisk + 1}`,
    )
  if (end.disk < end.directoryDisk)
    output.complain(statuses.warning, `${path} claims that its directory is in a later part`)
}

/** Compares where the directory is with where the archive records it. */
function checkOffset(end: EndRecord, path: string, options: Options, output: Output): void {
  const shift = end.position - end.directoryOffset - end.directorySize
  if (shift < 0) {
    output.complain(statuses.damaged, `${path} is ${-shift} bytes shorter than it records`)
  } else if (shift > 0 && end.directoryOffset === 0 && end.directorySize > 0) {
    output.complain(statuses.damaged, `${path} does not record where its directory is`)
  } else if (shift > 0) {
    const extra = `${shift} extra byte${shift === 1 ? '' : 's'}`
    output.remark(`warning [${path}]:  ${extra} at beginning or within zipfile\n${goingOn}`, options.hasTotals)
    output.raiseStatus(statuses.warning)
  }
}

function findDirectory(
  file: ArchiveFile,
  { position, directorySize, directoryOffset }: EndRecord,
  output: Output,
): number {
  const bySize = position - directorySize
  if (file.has(signatures.member, bySize)) return bySize
  if (bySize >= 0 && directoryOffset >= file.size)
    failWith(statuses.endsEarly, 'the file ends before its directory starts')
  if (bySize < 0 || !file.has(signatures.member, directoryOffset))
    failWith(statuses.badlyDamaged, 'the directory is not where the archive says it is')
  output.complain(statuses.damaged, 'the directory does not have the size that the archive records')
  return directoryOffset
}
