// The edited copies that bash reads in place of scripts and sourced files.
import { existsSync, mkdirSync, symlinkSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { attempt } from '../../../../base/attempt.js'
import { toPath } from '../../../../base/bytes.js'
import { quote } from '../../../../base/shell-quote.js'
import { writeWhole } from '../../../../base/write-whole.js'
import type { Context } from '../../../wrapper/model.js'
import { hash, keepText } from '../../editing/keep-text.js'
import { countLineEnds } from './draft.js'
import { editCode, type EditedCode } from './edit-code.js'
import type { Settings } from './place.js'
import { nothing, spellOnOneLine } from './spelling.js'

interface Edition extends EditedCode {
  /** By its first line, where a copy of it is. */
  copies: Map<string, string>
}

const mostCharactersKept = 16 * 1024 * 1024
/** By the desk and the settings, and then by the text. */
const editions = new Map<string, Map<string, Edition>>()
let charactersKept = 0

/** `options` are the shell's, by the names that set -o has, and "spaceless" for such an IFS. */
export function readSettings({ bashVersion, lifted }: Context, options: readonly string[]): Omit<Settings, 'kind'> {
  return {
    isPosix: options.includes('posix'),
    hasNoSpaceInIfs: options.includes('spaceless'),
    isTraced: options.includes('xtrace'),
    refusesUnset: options.includes('nounset'),
    isOnBash4: bashVersion?.startsWith('4.') ?? false,
    lifted,
  }
}

/** A suite loads the same code again and again, so editions are kept. */
export function editText(text: string, settings: Settings, context: Context): Edition {
  if (charactersKept > mostCharactersKept) forgetEditions()
  const key = JSON.stringify([context.temporaryFolder, settings])
  const byText = editions.get(key) ?? new Map<string, Edition>()
  const known = byText.get(text)
  if (known) return known
  const edition = { ...editCode(text, settings), copies: new Map<string, string>() }
  keepFunctions(edition, context)
  editions.set(key, byText.set(text, edition))
  charactersKept += text.length
  return edition
}

/** A name with no slash is looked for in `folders`, where "" is the working one. Only a plain file is found. */
export function findFile(name: string, folders: readonly string[], { caller }: Context): string | undefined {
  const paths = name.includes('/')
    ? [name]
    : folders.map(folder => (folder ? `${folder.replace(/\/$/, '')}/${name}` : name))
  // The caller's descriptors are not yet as the command will have them.
  return /^\/(?:dev|proc)\//.test(name) ? undefined : paths.find(path => caller.stat(path)?.isFile())
}

/** Gives undefined if the file needs no edit. The copy's first line tells the shell the name that it stands for. */
export function keepSourced(path: string, settings: Settings, context: Context): string | undefined {
  return keepFile(path, spellEntry(path), settings, context)
}

export function keepSourcedText(path: string, text: string, settings: Settings, context: Context): string {
  return keepText(basename(path), spellEntry(path) + delayFirstLine(editText(text, settings, context)), context)
}

/** As keepSourced, for a script that was started as `name`. */
export function keepScript(path: string, name: string, settings: Settings, context: Context): string | undefined {
  const zero = settings.isOnBash4 ? '_shport_zero[0]' : 'BASH_ARGV0'
  const rename = (variable: string, value: string): string =>
    `printf -v '${variable}' %s%.0s ${spellOnOneLine(value)} "$_"`
  const start = `{ ${rename(zero, name)}; ${rename('BASH_SOURCE[0]', path)}; } 2>/dev/null; `
  return keepFile(path, start, settings, context, copy => linkOriginal(copy, path, context))
}

/** The models of tools look for a script's libraries beside it. Another process may have made the link. */
function linkOriginal(copy: string, path: string, { caller }: Context): void {
  attempt(() => symlinkSync(toPath(resolve(caller.variable('PWD') ?? '/', path)), toPath(`${copy}.original`)))
}

function keepFile(
  path: string,
  start: string,
  settings: Settings,
  context: Context,
  onFirstUse?: (copy: string) => void,
): string | undefined {
  const text = context.caller.readFile(path)?.toString('latin1') ?? ''
  const edition = editText(text, settings, context)
  if (edition.text === text) return undefined
  const known = edition.copies.get(start)
  if (known) return known
  const copy = keepText(basename(path), start + delayFirstLine(edition), context)
  onFirstUse?.(copy)
  edition.copies.set(start, copy)
  return copy
}

function spellEntry(path: string): string {
  return `{ _shport enter ${spellOnOneLine(path)} "$_" && ${nothing}; } 2>/dev/null; `
}

/** A function takes its file's name as it is read, so one on the first line must be read after the renaming. */
function delayFirstLine({ text, lengthOfFirstLine }: Edition): string {
  if (lengthOfFirstLine === undefined) return text
  const line = text.slice(0, lengthOfFirstLine)
  const rest = text.slice(lengthOfFirstLine).replace(/^[ \t]*;/, '')
  return `eval ${spellOnOneLine(line)}${'\n'.repeat(countLineEnds(line))}${rest}`
}

/** aside.sh reads these, to print a function as it was written. */
function keepFunctions({ functions }: Edition, { temporaryFolder }: Context): void {
  const folder = join(temporaryFolder, 'functions')
  if (functions.length > 0) mkdirSync(folder, { recursive: true })
  for (const { name, original, edited } of functions) {
    const file = join(folder, `${name}=${hash(edited)}`)
    if (/^[\w:.@+-]{1,200}$/.test(name) && !existsSync(file))
      writeWhole(file, toPath(`_shport_edited=${quote(edited)} _shport_original=${quote(original)}\n`))
  }
}

function forgetEditions(): void {
  editions.clear()
  charactersKept = 0
}
