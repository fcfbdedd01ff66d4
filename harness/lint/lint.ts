// Finds what is not portable by reading shell scripts. Nothing in them is run.
import { relative, resolve } from 'node:path'
import { SourceReader } from '../shell/sources.js'
import { loadProject, type ProjectOptions } from '../config/load.js'
import { judgeGuards } from './callers.js'
import { shareKnowledge } from './detectors.js'
import { findScripts } from './find-scripts.js'
import { listFindings, type LintResult } from './finding.js'
import { readPlatforms } from './platforms.js'
import { choosePlatformsFor } from './precautions.js'
import { lintScript } from './read-script.js'
import type { FileState, Knowledge } from './scope.js'

export type { LintFinding, LintResult } from './finding.js'

export interface LintOptions extends ProjectOptions {
  /** Files, and folders to search for shell scripts. */
  paths: readonly string[]
  /** By default the config's, and then the simulated systems. None has to be available on this host. */
  on?: readonly string[]
}

export async function lint(options: LintOptions): Promise<LintResult> {
  const project = await loadProject(options)
  const platforms = readPlatforms(options.on, project)
  const reader = new SourceReader()
  const given = options.paths.map(path => resolve(project.from, path))
  const read = (path: string, known?: Knowledge): FileState => {
    // Only the part of its path that the search found can speak against a platform.
    const folder = given.includes(path) ? path : (given.find(each => path.startsWith(`${each}/`)) ?? path)
    return lintScript(path, choosePlatformsFor(relative(folder, path), platforms), reader, { known })
  }
  const files = readAgain(
    findScripts(options.paths, project).map(path => read(path)),
    read,
  )
  const isGuarded = judgeGuards(files)
  const name = (path: string): string => relative(project.from, path)
  return {
    findings: files.flatMap(file => listFindings(file, name(file.path), isGuarded)),
    warnings: [
      ...new Set(
        files.flatMap(({ path, gaps }) =>
          gaps.map(({ line, reason }) => `${name(path)}:${line}: not checked from here on: ${reason}.`),
        ),
      ),
    ],
    files: files.length,
    platforms: platforms.map(({ name }) => name),
  }
}

/** With what all of the files have taught. Only one that has findings, or calls a function that has, is worth it. */
function readAgain(files: readonly FileState[], read: (path: string, known: Knowledge) => FileState): FileState[] {
  const isGuarded = judgeGuards(files)
  const findKnowledge = shareKnowledge(files)
  const open = files.flatMap(({ objections }) => objections.filter(each => each.platform && !isGuarded(each)))
  const doubtedFiles = new Set(open.map(({ scope }) => scope.file))
  const doubtedFunctions = new Set(open.map(({ scope }) => scope.functionName))
  return files.map(file => {
    const matters = doubtedFiles.has(file) || file.calls.some(({ name }) => doubtedFunctions.has(name))
    const known = matters && findKnowledge(file)
    return known ? read(file.path, known) : file
  })
}
