// Reads XML into a tree. Nothing is fetched, and no entity but XML's own five is expanded.
import sax from 'sax'
import { refuse } from '../../base/usage-error.js'

export interface Element {
  tag: string
  attributes: Record<string, string | undefined>
  children: Element[]
  text: string
  comments: string[]
  /** False where the text ends inside it. */
  isClosed: boolean
}

const deepestNesting = 100

/** Answers with the top elements. Text that is merely cut short is no fault here: see `isClosed`. */
export function parseXml(text: string, label: string): Element[] {
  const top: Element[] = []
  const open: Element[] = []
  const parser = sax.parser(true, { strictEntities: true } as sax.SAXOptions)
  parser.onerror = error => {
    throw refuse(
      `${label}:${parser.line + 1}: this is not valid XML (${error.message.split('\n')[0]?.replace(/\.$/, '')}).`,
    )
  }
  parser.ondoctype = declaration => {
    if (declaration.includes('<!ENTITY'))
      throw refuse(`${label} declares XML entities, which JUnit has no use for and shport does not expand.`)
  }
  parser.onopentag = ({ name, attributes }) => {
    if (open.length === deepestNesting) throw refuse(`${label} nests its elements more than ${deepestNesting} deep.`)
    const empty = { children: [], text: '', comments: [], isClosed: false }
    const element: Element = { tag: name, attributes: attributes as Record<string, string>, ...empty }
    const siblings = open.at(-1)?.children ?? top
    siblings.push(element)
    open.push(element)
  }
  parser.onclosetag = () => {
    const element = open.pop()
    if (element) element.isClosed = true
  }
  parser.ontext = parser.oncdata = part => {
    const element = open.at(-1)
    if (element) element.text += part
  }
  parser.oncomment = comment => open.at(-1)?.comments.push(comment)
  parser.write(text.replace(/&#(x[\da-f]+|\d+);/gi, allowControlCharacter))
  return top
}

export function findChild({ children }: Element, ...tags: string[]): Element | undefined {
  return children.find(({ tag }) => tags.includes(tag))
}

export function listChildren({ children }: Element, wanted: string): Element[] {
  return children.filter(({ tag }) => tag === wanted)
}

/** XML forbids these even by number, yet bats writes a colour code's escape so. */
function allowControlCharacter(reference: string, digits: string): string {
  const code = Number(`0${digits}`)
  return code < 0x20 && !'\t\n\r'.includes(String.fromCharCode(code)) ? String.fromCharCode(code) : reference
}
