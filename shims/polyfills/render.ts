// Writes the sh wrapper that starts a polyfill.
import { fileURLToPath } from 'node:url'
import { readPart, renderShebang, renderVariables } from '../wrapper/render.js'
import type { Need, PolyfillName } from './catalogue.js'

export interface PolyfillFacts {
  tool: PolyfillName
  need: Need
  /** Shell code for the calls that the platform's own tool can take. */
  below: string
  sh: string
  node: string
  /** zeroperl's module, for perl. */
  module?: string
}

export function renderPolyfill({ tool, need, below, sh, node, module = '' }: PolyfillFacts): string {
  const main = fileURLToPath(new URL('../bundle/polyfills/main.js', import.meta.url))
  return [
    renderShebang(sh),
    renderVariables({ polyfill: tool, node, main, module }),
    readPart('node.sh'),
    readPart('../polyfills/wrapper.sh'),
    need === 'every call' ? '_run_polyfill "$@"\n' : `if _needs_${need} "$@"; then _run_polyfill "$@"; fi\n${below}`,
  ].join('')
}
