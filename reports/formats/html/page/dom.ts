// Makes elements. Strings only ever become text nodes and attribute values, so users' text can't become markup.

export type Child = Node | string | false | undefined
type Attributes = Record<string, string | number | boolean | undefined>

// eslint-disable-next-line no-control-regex
const terminalCode = /\x1b\[[\d;?]*[A-Za-z]|\r(?=\n)/g
const deceptiveCharacter = /(?![\t\n])[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag)
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) made.setAttribute(name, readable(String(value)))
  made.append(...toNodes(children))
  return made
}

export function button(attributes: Attributes, onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const made = element('button', { type: 'button', ...attributes }, ...children)
  made.addEventListener('click', onClick)
  return made
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...toNodes(children))
}

/** Drawing anew would drop the focus, so it goes to the new element with the same `data-key`. */
export function keepFocus(parent: Element, draw: () => void): void {
  const key = parent.contains(document.activeElement) ? document.activeElement?.getAttribute('data-key') : undefined
  draw()
  if (key) parent.querySelector<HTMLElement>(`[data-key="${CSS.escape(key)}"]`)?.focus({ preventScroll: true })
}

function toNodes(children: readonly Child[]): (Node | string)[] {
  return children
    .filter(child => child !== false && child !== undefined)
    .map(child => (typeof child === 'string' ? readable(child) : child))
}

/** Drops a terminal's colour codes, and shows the characters that would hide or reorder text. */
function readable(text: string): string {
  return text.replace(terminalCode, '').replace(deceptiveCharacter, '\ufffd')
}
