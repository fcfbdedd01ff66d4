// Keeps the far side's copy of the project up to date. A manifest there says what it holds.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { pluralize } from '../../base/text.js'
import { copyScriptPath } from '../host/package-files.js'
import { packEntries, type Entry } from './archive.js'
import type { Connection } from './connection.js'
import type { ProjectFiles } from './project-files.js'
import { quoteOnOneLine } from './session.js'

export interface CopyContext {
  connection: Connection
  /** The far folder that outlasts a run. */
  kept: string
  onNote: (note: string) => void
  signal: AbortSignal | undefined
}

export interface CopyResult {
  hasChanged: boolean
  /** Of the setup that ran on the files as they now are, if one did. */
  recipe: string | undefined
}

const manifestLine = /^(?:file|program|folder|link) \S+ ('?tree.*)$/s
const inGitFolder = /\/\.git(?:\/|'?$)/
const gitObject = /(?:^|\/)\.git\/(?:.*\/)?objects\//
const pathsForOneCall = 100

export function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16)
}

/** Below the kept folder. Tests may care what their project's folder is called. */
export function nameTree(top: string): string {
  return join('tree', basename(top) || 'project')
}

/** What was copied and built under another `identity` is thrown away. */
export async function copyProject(files: ProjectFiles, identity: string, context: CopyContext): Promise<CopyResult> {
  const { connection, kept, onNote, signal } = context
  const heading = `# shport's manifest, for ${identity}`
  const tree = nameTree(files.top)
  const folders = ['tree', tree].map((path): Entry => ({ kind: 'folder', path }))
  const entries = [...folders, ...files.entries.map(entry => ({ ...entry, path: join(tree, entry.path) }))]
  const wanted = new Map(entries.map(entry => [writeLine(entry), entry]))

  const there = await inspect(context)
  const isFirst = there.heading !== heading
  const sound = isFirst ? new Set() : findSound(wanted, there)
  const stale = isFirst ? [] : there.lines.filter(line => !sound.has(line))
  const lacking = [...wanted].filter(([line]) => !sound.has(line))
  if (stale.length + lacking.length === 0) return { hasChanged: false, recipe: there.recipe }

  const sent = lacking.map(([, entry]) => entry)
  const changed = [...stale, ...lacking.map(([line]) => line)]
  // A test's "git status" rewrites the index, which is no reason to build again.
  const recipe = changed.every(line => inGitFolder.test(line)) ? there.recipe : undefined
  if (recipe === undefined) onNote(describeCopying(sent))
  const manifest: Entry = { kind: 'text', path: 'next', text: `${[heading, ...wanted.keys()].join('\n')}\n` }
  const farNowMs = Number(connection.learnt('time')) * 1000 || Date.now()
  const archive = packEntries([...sent, manifest], isFirst ? farNowMs : undefined)
  // A setup's or a test's own file may stand where a new one is to go.
  const inTheWay = isFirst ? ['tree'] : [...new Set(changed.flatMap(line => manifestLine.exec(line)?.[1] ?? []))]
  // With no manifest, a copy that was cut short is begun again.
  const script = `cd ${quoteOnOneLine(kept)} && rm -f manifest next ${recipe ? '' : 'set-up'} || exit
    ${removeAll(inTheWay)}
    ${archive.script}
    : >stamp && cat next >manifest`
  await connection.ask({ purpose: 'copy the project there', script, input: archive.open, signal })
  return { hasChanged: true, recipe }
}

/** Records that the copy is as it should be, so that a test's changes to it will be noticed. */
export async function sealCopy(recipe: string | undefined, { connection, kept, signal }: CopyContext): Promise<void> {
  const script = `${enter(kept)}\nshport_stamp${recipe ? `; echo ${recipe} >set-up` : ''}`
  await connection.ask({ purpose: `write to ${kept}`, script, signal })
}

interface Inspection {
  heading: string | undefined
  lines: string[]
  /** Indexes of lines. */
  damaged: Set<number>
  recipe: string | undefined
}

async function inspect({ connection, kept, signal }: CopyContext): Promise<Inspection> {
  const damaged = new Set<number>()
  let recipe: string | undefined
  const manifest = await connection.ask({
    purpose: `keep a copy of the project in ${kept}`,
    script: `${enter(kept)}\nshport_inspect`,
    onMessage: (word, rest) => {
      if (word === 'damaged') damaged.add(Number(rest))
      if (word === 'set-up') recipe = rest
    },
    signal,
  })
  const [heading, ...lines] = manifest.split('\n').filter(Boolean)
  return { heading, lines, damaged, recipe }
}

/** The lines that still hold. A file that was found through a link in its folder's place is not ours. */
function findSound(wanted: ReadonlyMap<string, Entry>, { lines, damaged }: Inspection): Set<string> {
  const intact = new Set(lines.filter((_, index) => !damaged.has(index)))
  const soundPaths = new Set(['.'])
  const sound = new Set<string>()
  for (const [line, { path }] of wanted) {
    if (!intact.has(line) || !soundPaths.has(dirname(path))) continue
    soundPaths.add(path)
    sound.add(line)
  }
  return sound
}

function enter(kept: string): string {
  const folder = quoteOnOneLine(kept)
  const library = readFileSync(copyScriptPath, 'utf8')
  return `${library}\ntest -d ${folder} || (umask 077 && mkdir -p ${folder}) && cd ${folder} || exit`
}

/** A call of one of copy.sh's functions. */
function writeLine(entry: Entry): string {
  const path = quoteOnOneLine(entry.path)
  if (entry.kind === 'folder') return `folder - ${path}`
  if (entry.kind === 'link') return `link ${digest(entry.target)} ${path}`
  if (entry.kind === 'text') return `file ${digest(entry.text)} ${path}`
  const { size, mode, modifiedMs, changedMs } = entry
  // Git names these for their contents, and touches them to keep them from being pruned.
  const signature = gitObject.test(entry.path) ? size : digest([size, mode, modifiedMs, changedMs])
  return `${mode & 0o100 ? 'program' : 'file'} ${signature} ${path}`
}

/** Folders come first, so that a link in the place of one is gone before any path would lead through it. */
function removeAll(quotedPaths: readonly string[]): string {
  const calls: string[] = []
  for (let start = 0; start < quotedPaths.length; start += pathsForOneCall)
    calls.push(`shport_remove ${quotedPaths.slice(start, start + pathsForOneCall).join(' ')} || exit`)
  return calls.join('\n')
}

function describeCopying(entries: readonly Entry[]): string {
  const files = entries.filter(({ kind }) => kind !== 'folder')
  const bytes = files.reduce((sum, entry) => sum + (entry.kind === 'file' ? entry.size : 0), 0)
  const size = bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`
  return files.length > 0 ? `copying ${pluralize(files.length, 'file')} (${size})` : 'removing files that are gone here'
}
