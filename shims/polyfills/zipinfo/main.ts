// Info-ZIP's zipinfo, without its verbose format.
import { readdirSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { toPath } from '../../../base/bytes.js'
import { errorCode } from '../../../base/error-code.js'
import { BrokenPipe, describeError, dieOfBrokenPipe } from '../process/system-calls.js'
import { ArchiveFile } from './archive-file.js'
import { listArchive } from './list-archive.js'
import { type Options, readZipinfoOptions, usage } from './options.js'
import { Output } from './output.js'
import { hasWildcard, toMatcher } from './patterns.js'
import { failWith, failAsUnsupported, statuses, ZipinfoError } from './status.js'

const suffixes = ['', '.zip', '.ZIP']

/** `args` lack the program's name, and hold one byte in each character. Returns the exit status. */
export async function runZipinfo(args: readonly string[]): Promise<number> {
  const output = new Output()
  try {
    await run(args, output).catch((error: unknown) => {
      if (!(error instanceof ZipinfoError || errorCode(error))) throw error
      output.complain(error instanceof ZipinfoError ? error.status : statuses.badlyDamaged, describeError(error))
    })
    output.flush()
  } catch (error) {
    if (error instanceof BrokenPipe) return dieOfBrokenPipe()
    if (!(error instanceof ZipinfoError)) throw error
    output.complain(error.status, error.message)
  }
  return output.status
}

async function run(args: readonly string[], output: Output): Promise<void> {
  const options = readZipinfoOptions(args)
  if (!options) return output.print(`zipinfo (shport's polyfill)\n${usage}`)
  if (matchesOtherFiles(options.archive)) failAsUnsupported('a wildcard in the name of the archive')
  const faults: string[] = []
  for (const suffix of suffixes) {
    const fault = await tryToList(options.archive + suffix, options, output)
    if (fault === undefined) return
    faults.push(`\n  ${options.archive}${suffix}: ${fault}`)
  }
  failWith(statuses.noArchive, `found no archive to list${faults.join('')}`)
}

/** Returns why the path is not that of an archive, if it is not. */
async function tryToList(path: string, options: Options, output: Output): Promise<string | undefined> {
  let file
  try {
    file = new ArchiveFile(path)
  } catch (error) {
    return describeError(error)
  }
  try {
    if (file.isFolder) return 'is a directory'
    const isArchive = await listArchive(file, path, options, output)
    return isArchive ? undefined : 'has no end record, so it is cut short or is not a ZIP archive'
  } finally {
    file.close()
  }
}

function matchesOtherFiles(path: string): boolean {
  const pattern = basename(path)
  if (!hasWildcard(pattern)) return false
  const matches = toMatcher(pattern, false)
  try {
    return readdirSync(toPath(dirname(path)), 'latin1').some(name => name !== pattern && matches(name))
  } catch {
    return false
  }
}
