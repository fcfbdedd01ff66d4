// BSD's fmt fills each line in turn, where GNU's weighs the whole paragraph.
import { isPrintable, measure, measureCharacter, splitLeniently } from './characters.js'
import { dropNewline, forEachInput, readLines, write, type Input } from './streams.js'

export interface FmtSettings {
  goal: number
  maximum: number
  centres: boolean
  /** Lines that start with a dot are text like any other. */
  fillsRequests: boolean
  /** A paragraph's first line may have an indent of its own. */
  allowsFirstIndent: boolean
  squeezesBlanks: boolean
  sentenceEnds: string
  inputTab: number
  /** 0 for no tabs. */
  outputTab: number
}

interface Paragraph {
  firstIndent: number
  indent: number
  lines: string[]
}

const noInputStatus = 66

export function fmt(settings: FmtSettings, files: readonly string[]): number {
  const work = settings.centres ? centre : fill
  return forEachInput(files, input => work(input, settings)) && noInputStatus
}

function centre(input: Input, settings: FmtSettings): void {
  for (const line of readLines(input)) {
    const text = cleanLine(line, settings).replace(/^ +/, '')
    write(`${' '.repeat(Math.max(Math.ceil((settings.goal - measure(text)) / 2), 0))}${text}\n`)
  }
}

function fill(input: Input, settings: FmtSettings): void {
  let paragraph: Paragraph | undefined
  for (const rawLine of readLines(input)) {
    const isRequest = rawLine.startsWith('.') && !settings.fillsRequests
    const line = isRequest ? dropNewline(rawLine).replace(/ +$/, '') : cleanLine(rawLine, settings)
    const isText = line !== '' && !isRequest
    const indent = line.search(/[^ ]/)
    const mayChangeIndent = settings.allowsFirstIndent && paragraph?.lines.length === 1
    if (paragraph && isText && (indent === paragraph.indent || mayChangeIndent)) {
      paragraph.indent = indent
      paragraph.lines.push(line)
      continue
    }
    if (paragraph) writeParagraph(paragraph, settings)
    paragraph = isText ? { firstIndent: indent, indent, lines: [line] } : undefined
    if (!isText && (isRequest || rawLine.endsWith('\n'))) write(`${line}\n`)
  }
  if (paragraph) writeParagraph(paragraph, settings)
}

/** Tabs become blanks. Blanks at the end go, and so does whatever can't be printed. */
function cleanLine(line: string, { inputTab }: FmtSettings): string {
  let [text, column] = ['', 0]
  for (const character of splitLeniently(line)) {
    if (character !== '\t' && !isPrintable(character)) continue
    const width = character === '\t' ? inputTab - (column % inputTab) : measureCharacter(character)
    text += character === '\t' ? ' '.repeat(width) : character
    column += width
  }
  return text.replace(/ +$/, '')
}

/** Under -p, what is filled from the first line of input knows nothing yet of the others' indent. */
function writeParagraph({ firstIndent, indent, lines }: Paragraph, settings: FmtSettings): void {
  const { goal, maximum } = settings
  let [text, gap, margin, knownIndent, isFirst] = ['', '', firstIndent, firstIndent, true]
  const endLine = (shownIndent: number): void => {
    write(`${spellIndent(shownIndent, settings)}${text}\n`)
    ;[text, gap, margin, isFirst] = ['', '', knownIndent, false]
  }
  for (const line of lines) {
    for (const [, word = '', blanks = ''] of line.matchAll(/([^ ]+)( *)/g)) {
      const shownIndent = isFirst ? firstIndent : knownIndent
      const before = margin + measure(text)
      const after = before + gap.length + measure(word)
      // A word may pass the goal, if the line then ends nearer to it, or has passed it already.
      const isNearer = before > goal || after - goal <= goal - before
      const staysOnLine = text === '' || (after <= maximum && isNearer)
      if (after > goal && !staysOnLine) endLine(shownIndent)
      text += gap + word
      gap = chooseGap(word, blanks, settings)
      if (after > goal && (staysOnLine || shownIndent + measure(word) > maximum)) endLine(shownIndent)
    }
    knownIndent = indent
  }
  if (text !== '') endLine(isFirst ? firstIndent : indent)
}

function spellIndent(columns: number, { outputTab }: FmtSettings): string {
  const tabs = outputTab > 0 ? Math.floor(columns / outputTab) : 0
  return '\t'.repeat(tabs) + ' '.repeat(columns - tabs * outputTab)
}

function chooseGap(word: string, blanks: string, { squeezesBlanks, sentenceEnds }: FmtSettings): string {
  if (blanks !== '' && !squeezesBlanks) return blanks
  return splitLeniently(sentenceEnds).some(end => word.endsWith(end)) ? '  ' : ' '
}
