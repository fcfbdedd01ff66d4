// Walks a piece of shell code, and gathers the edits that it needs and the files that it loads.
import { forEachChild, parse, type Command, type SyntaxNode, type Word } from 'unbash'
import { replace, type Edit } from '../../../base/edit.js'
import type { Dialect } from './dialect.js'

export interface Reading {
  edits: Edit[]
  /** The operands of ".", where they stand outside any quotes. */
  loaded: Word[]
  /** The edits that make each return outside a function an exit, as it is in a file that was not loaded. */
  exits: Edit[]
}

interface Place {
  dialect: Dialect
  text: string
  /** Where `text` starts in the whole. */
  offset: number
  isQuoted: boolean
  isInFunction: boolean
  /** The script may find out which shell plays sh, and then use what that has. */
  mayDetectPlayer: boolean
}

/** The commands whose words in single quotes are code. Of a case's words, only the last is. */
const takesCode = /^(?:eval|trap|test_(?:when_finished|atexit|lazy_prereq|expect_(?:success|failure)))$/
/** Probes that no edit reaches: a list of the player's options, or its syntax under eval in double quotes. */
const probesUnseen =
  /[(`]set [-+]o[ )`]*(?:2>|\||[)`])|\beval "[^\n]*(?:\+=|\[\[|<<<|=\(|\\\$\{\w+(?:[/[]|:\d))[^\n]*2>/
const mostKept = 200
const readings = new Map<string, Reading>()

/** A suite loads the same libraries again and again, so readings are kept. */
export function readCode(text: string, dialect: Dialect): Reading {
  const key = `${dialect.name} ${text}`
  const known = readings.get(key)
  if (known) return known
  const reading: Reading = { edits: [], loaded: [], exits: [] }
  const mayDetectPlayer = probesUnseen.test(text)
  walkText({ dialect, text, offset: 0, isQuoted: false, isInFunction: false, mayDetectPlayer }, reading)
  if (readings.size >= mostKept) readings.clear()
  readings.set(key, reading)
  return reading
}

function walkText(place: Place, reading: Reading): void {
  const { commands, errors: [error] = [] } = parse(place.text)
  // What the parser made of the rest is a guess.
  for (const statement of commands) if (!error || statement.end < error.pos) walk(statement, place, reading)
}

function walk(node: SyntaxNode, place: Place, reading: Reading): void {
  // Code in backquotes that holds escapes has positions of its own.
  if (node.type === 'Script' && node.source !== undefined) return
  for (const edit of listEdits(node, place)) reading.edits.push({ ...edit, pos: edit.pos + place.offset })
  if (node.type === 'Command') readCommand(node, place, reading)
  const inner = enter(node, place)
  forEachChild(node, child => walk(child, inner, reading))
}

function listEdits(node: SyntaxNode, { dialect, text, mayDetectPlayer }: Place): Edit[] {
  const isPlainFunction = node.type === 'Function' && node.pos === node.name.pos
  if (mayDetectPlayer && !isPlainFunction) return []
  return dialect.listEdits(node, text)
}

function enter(node: SyntaxNode, place: Place): Place {
  if (node.type === 'Function') return { ...place, isInFunction: true }
  return node.type === 'CommandExpansion' && node.text.startsWith('`') ? { ...place, isQuoted: true } : place
}

function readCommand({ name, args }: Command, place: Place, reading: Reading): void {
  const [first] = args
  if (!name) return
  if (name.text === '.' && first?.type === 'Word' && !place.isQuoted) reading.loaded.push(first)
  if (name.text === 'return' && !place.isInFunction && !place.isQuoted) reading.exits.push(replace(name, 'exit'))
  if (!takesCode.test(name.text) || (name.text === 'eval' && args.length > 1)) return
  const code = name.text === 'trap' ? first : args.at(-1)
  if (code && /^'[^']*'$/.test(code.text)) {
    walkText({ ...place, text: code.text.slice(1, -1), offset: place.offset + code.pos + 1, isQuoted: true }, reading)
  }
}
