// A difference of bash 3.2's, with the code around it.
import { forEachChild, type ParsedScript, type SyntaxNode } from 'unbash'
import type { Difference } from '../../shims/shells/bash32/edits/draft.js'
import { textOf, type Scope, type Span } from './scope.js'

type NodeOf<Type> = Extract<SyntaxNode, { type: Type }>

export class Site {
  #path?: SyntaxNode[]

  constructor(
    readonly difference: Difference,
    private readonly script: ParsedScript,
    readonly scope: Scope,
  ) {}

  get text(): string {
    return textOf(this.difference, this.scope)
  }

  /** The nodes that hold it, from the outermost. */
  get path(): readonly SyntaxNode[] {
    return (this.#path ??= findPath(this.script, this.difference))
  }

  /** The name and the arguments as they are written, if the difference is a whole call. */
  get words(): string[] {
    const command = this.find('Command')
    if (!command?.name || command.pos !== this.difference.pos || command.end !== this.difference.end) return []
    const words = [command.name, ...command.args].map(({ text }) => text)
    return words.slice(words.findIndex(word => word !== 'builtin' && word !== 'command'))
  }

  get builtin(): string | undefined {
    return this.words[0]
  }

  /** The shell parses a substitution, or code that a command is given, only when it gets there. */
  get isReadWithFile(): boolean {
    const isInside = ({ type, pos }: SyntaxNode): boolean =>
      (type === 'CommandExpansion' || type === 'ProcessSubstitution') && pos < this.difference.pos
    return this.scope.code.isFile === true && !this.path.some(isInside)
  }

  /** The nearest node of one of these types. */
  find<Type extends SyntaxNode['type']>(...types: Type[]): NodeOf<Type> | undefined {
    return this.path.findLast((node): node is NodeOf<Type> => types.some(type => type === node.type))
  }

  findParent(node: SyntaxNode | undefined): SyntaxNode | undefined {
    return node && this.path[this.path.indexOf(node) - 1]
  }
}

/** A here-document's body stands outside its command, so the path to a place in one ends early. */
function findPath(node: SyntaxNode, span: Span): SyntaxNode[] {
  let holder: SyntaxNode | undefined
  forEachChild(node, child => {
    if (child.pos <= span.pos && span.end <= child.end) holder ??= child
  })
  return holder ? [node, ...findPath(holder, span)] : [node]
}
