// Where bash 3.2 takes a construct to end. It does not parse the inside of $(...), but counts quotes and parentheses:
// once as it reads the command, and again, by slightly other rules, as it expands the word.

const closers: Readonly<Record<string, string>> = { '(': ')', '{': '}', '[': ']' }
const endsWord = /[\s|&;()<>]/

/** Each function gives the position after the end, or -1 if the text ends first. */
export function findEndOfWord(text: string, start: number, stopAt: number): number {
  let at = start
  while (at >= 0 && at < text.length && at !== stopAt) {
    const [character = '', next = ''] = text.slice(at, at + 2)
    if (character === '\\') at += 2
    else if (character === '$' && next === "'") at = skipQuoted(text, at + 1, true)
    else if (character === '$' && next in closers) at = skipGroup(text, at + 1, next === '(' && text[at + 2] !== '(')
    else if ('<>'.includes(character) && next === '(') at = skipGroup(text, at + 1, false)
    else if ('\'"`'.includes(character)) at = skipQuoted(text, at, character !== "'")
    else if (endsWord.test(character)) break
    else at++
  }
  return at
}

/** `start` is at the opening parenthesis. */
export function findEndOnExpanding(text: string, start: number): number {
  return skipGroup(text, start, true)
}

function skipQuoted(text: string, start: number, hasEscapes: boolean): number {
  const mark = text[start]
  for (let at = start + 1; at > 0 && at < text.length;) {
    const [character = '', next = ''] = text.slice(at, at + 2)
    if (character === mark) return at + 1
    if (character === '\\' && hasEscapes) at += 2
    else if (mark === '"' && character === '`') at = skipQuoted(text, at, true)
    else if (mark === '"' && character === '$' && next in closers) at = skipGroup(text, at + 1, false)
    else at++
  }
  return -1
}

function skipGroup(text: string, start: number, knowsComments: boolean): number {
  const opener = text.charAt(start)
  let depth = 1
  for (let at = start + 1; at > 0 && at < text.length;) {
    const character = text.charAt(at)
    const followsDollar = text[at - 1] === '$'
    if (character === closers[opener] && --depth === 0) return at + 1
    if (character === opener && (opener !== '{' || followsDollar)) depth++
    if (character === '\\') at += 2
    else if ('\'"`'.includes(character)) at = skipQuoted(text, at, character !== "'" || followsDollar)
    else if (knowsComments && character === '#' && startsComment(text, at, start)) at = text.indexOf('\n', at) + 1
    else at++
  }
  return -1
}

function startsComment(text: string, at: number, groupStart: number): boolean {
  return at === groupStart + 1 || /[ \t\n]/.test(text.charAt(at - 1))
}
