// Holds a report's skips against a baseline, or brings the baseline up to date with them.
import { isFilledIn } from './assemble.js'
import { printable } from '../base/text.js'
import { createIdentifier, hideScratchPaths } from './identity.js'
import type { BaselineVerdict, Explanation, Report, ReportFile } from './model.js'
import { matchesPieces } from './patterns.js'
import { skipsTheRest } from './questions.js'
import { parseEntry, restOfFile, writeEntry, type Baseline, type Entry } from './baseline-syntax.js'

interface Skip extends Explanation {
  /** The platform, the file and, unless the file skips whole, the case. */
  fields: [string, string] | [string, string, string]
  occurrence: number
}

/** Whether a file that the report lacks has left the project, and was not just left out of the run. */
export type IsGone = (path: string) => boolean

export function checkBaseline(report: Report, baseline: Baseline, isGone: IsGone): BaselineVerdict {
  const { unexpected, stale } = match(report, baseline, isGone)
  return {
    unexpected: unexpected.map(({ fields: [platform, file, name], reason }) => ({
      platform,
      file,
      ...(name !== undefined && { case: name }),
      ...(reason && { reason }),
    })),
    stale: stale.map(({ text }) => text),
  }
}

/** Patterns, comments, and entries for what this run did not cover all stay. */
export function updateBaseline(
  report: Report,
  baseline: Baseline,
  isGone: IsGone,
): { updated: Baseline; added: number; removed: number } {
  const { unexpected, stale } = match(report, baseline, isGone)
  const dropped = new Set(stale.filter(entry => !isPattern(entry)))
  const entries: Entry[] = []
  let orphans: string[] = []
  for (const entry of baseline.entries) {
    for (const line of entry.above) orphans.push(line)
    if (dropped.has(entry)) continue
    entries.push({ ...entry, above: orphans })
    orphans = []
  }
  for (const { fields, occurrence, reason } of unexpected) {
    entries.push({
      ...(parseEntry(writeEntry(fields, occurrence)) as Entry),
      comment: reason && printable(hideScratchPaths(reason)).trim(),
    })
  }
  return {
    updated: { ...baseline, entries, ending: [...orphans, ...baseline.ending] },
    added: unexpected.length,
    removed: dropped.size,
  }
}

/** Of a baseline's lines, those that allow no skip in these files. */
export function keepUnused(lines: readonly string[], files: readonly ReportFile[]): string[] {
  if (lines.length === 0) return []
  const findAllowing = indexEntries(lines.flatMap(line => parseEntry(line) ?? []))
  const used = new Set(
    listSkips(files)
      .flatMap(findAllowing)
      .map(({ text }) => text),
  )
  return lines.filter(line => !used.has(line))
}

function match(report: Report, { entries }: Baseline, isGone: IsGone): { unexpected: Skip[]; stale: Entry[] } {
  const findAllowing = indexEntries(entries)
  const used = new Set<Entry>()
  const unexpected = listSkips(report.files).filter(skip => {
    const allowing = findAllowing(skip)
    for (const entry of allowing) used.add(entry)
    return allowing.length === 0
  })

  const isCovered = createCoverage(report, isGone)
  return { unexpected, stale: entries.filter(entry => !used.has(entry) && isCovered(entry)) }
}

/** Answers with a test of whether the report would have shown the skip that an entry allows. */
function createCoverage(report: Report, isGone: IsGone): (entry: Entry) => boolean {
  const files = new Map(report.files.map(file => [file.path, file]))
  function covers(platform: string, { fields: [platformPieces = [], filePieces = [], casePieces] }: Entry): boolean {
    if (!matchesPieces(platformPieces, platform)) return false
    if (filePieces.length > 1) return !report.shard && report.files.some(({ path }) => matchesPieces(filePieces, path))
    const [path = ''] = filePieces
    const status = files.get(path)?.runs[platform]?.status
    if (!status) return isGone(path)
    // A run that broke off, or skipped whole, says nothing of the cases that it did not reach.
    return status === 'pass' || status === 'fail' || (status === 'skip' && !casePieces)
  }
  return entry => report.platforms.some(({ name }) => covers(name, entry))
}

/** Entries grow in number with the files, so a skip is held only against those that can match its file. */
function indexEntries(entries: readonly Entry[]): (skip: Skip) => Entry[] {
  const exact = new Map<string, Entry[]>()
  const patternsByFile = new Map<string, Entry[]>()
  const otherPatterns: Entry[] = []
  const keyOf = (fields: readonly string[], occurrence: number = 1): string =>
    JSON.stringify([fields, Math.max(occurrence, 1)])
  const add = (index: Map<string, Entry[]>, key: string, entry: Entry): unknown =>
    index.get(key)?.push(entry) ?? index.set(key, [entry])
  for (const entry of entries) {
    const [, filePieces = []] = entry.fields
    if (!isPattern(entry)) add(exact, keyOf(readExactFields(entry), entry.occurrence), entry)
    else if (filePieces.length === 1) add(patternsByFile, filePieces[0] ?? '', entry)
    else otherPatterns.push(entry)
  }
  const candidatesByFile = new Map<string, Entry[]>()
  return skip => {
    const [, path] = skip.fields
    const candidates = candidatesByFile.get(path) ?? [
      ...(patternsByFile.get(path) ?? []),
      ...otherPatterns.filter(({ fields }) => matchesPieces(fields[1] ?? [], path)),
    ]
    candidatesByFile.set(path, candidates)
    return [
      ...(exact.get(keyOf(skip.fields, skip.occurrence)) ?? []),
      ...candidates.filter(entry => allows(entry, skip)),
    ]
  }
}

/** The case's name is the third. */
function readExactFields({ fields }: Entry): string[] {
  return fields.map(([text = ''], index) => (index === 2 ? hideScratchPaths(text) : text))
}

/** A file that skips whole is one skip, so that its entry does not depend on which other platforms ran. */
function listSkips(files: readonly ReportFile[]): Skip[] {
  return files.flatMap(({ path, runs, cases }) => {
    const skips = Object.entries(runs).flatMap(([platform, run]): Skip[] => {
      const { reason, missing } = run
      if (run.status === 'skip') return [{ fields: [platform, path], occurrence: 1, reason, missing }]
      if (skipsTheRest(run)) return [{ fields: [platform, path, restOfFile], occurrence: 1, reason, missing }]
      return []
    })
    const identify = createIdentifier()
    for (const { name: given, results } of cases) {
      const { name, occurrence } = identify(given)
      for (const platform in results) {
        const result = results[platform]
        if (result?.status === 'skip' && !isFilledIn(result, runs[platform]))
          skips.push({ fields: [platform, path, name], occurrence, reason: result.reason, missing: result.missing })
      }
    }
    return skips
  })
}

function isPattern({ fields, missing }: Entry): boolean {
  return missing !== undefined || fields.some(pieces => pieces.length > 1)
}

/** A lone * for the case also allows the whole file. */
function allows({ fields, occurrence, missing }: Entry, skip: Skip): boolean {
  const takesAnyCase = fields[2]?.length === 2 && fields[2].join('') === ''
  if (!takesAnyCase && fields.length !== skip.fields.length) return false
  if (occurrence !== undefined && occurrence !== skip.occurrence) return false
  if (missing && !missing.some(name => skip.missing?.includes(name))) return false
  return skip.fields.every((text, index) => matchesPieces(fields[index] ?? [], text))
}
