// An ESLint rule that keeps imports running one way. Type imports and dynamic imports count like any other.
//
// Its option is { root, layers }. For a folder that `layers` lists, each subfolder may import only from earlier rows,
// and "*" stands for the folder's own files. In any other folder, the subfolders only must not form a circle.
// Nor may the files of one folder. A circle of files in several folders is always a circle of folders too.
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join, posix, relative } from 'node:path'
import typescript from 'typescript'

const ownFiles = '*'

export const layersRule = {
  meta: {
    type: 'problem',
    schema: [{ type: 'object', required: ['root', 'layers'] }],
    messages: {
      noLayer: '{{part}} is in no layer. Give it a place in eslint.config.js.',
      wrongWay: '{{from}} may not import {{to}}, which is not in a lower layer. See eslint.config.js.',
      circle: 'This import closes a circle: {{circle}}.',
    },
  },
  create: ({ options: [{ root, layers }], filename, sourceCode, report }) => ({
    Program() {
      const file = relative(root, filename)
      const part = findUnlayered(file, layers)
      if (part) return report({ loc: { line: 1, column: 0 }, messageId: 'noLayer', data: { part } })

      const findCircle = createCircleFinder(root)
      for (const { target, offset } of listImports(file, sourceCode.text)) {
        const fork = findFork(file, target)
        const isOrdered = fork.folder in layers && !fork.amongFiles
        const problem = isOrdered ? checkOrder(fork, layers) : findCircle(fork)
        if (problem) report({ loc: sourceCode.getLocFromIndex(offset), ...problem })
      }
    },
  }),
}

function findUnlayered(file, layers) {
  for (const [folder, rows] of Object.entries(layers)) {
    const part = findPart(file, folder)
    if (part && findRow(part, rows) < 0) return posix.join(folder, part)
  }
  return undefined
}

function checkOrder({ folder, from, to }, layers) {
  const targetRow = findRow(to, layers[folder])
  if (targetRow >= 0 && targetRow < findRow(from, layers[folder])) return undefined
  return { messageId: 'wrongWay', data: { from: posix.join(folder, from), to: posix.join(folder, to) } }
}

function findRow(part, rows) {
  return rows.findIndex(row => row.includes(part))
}

/** The deepest folder that holds both files, and the two parts of it that they lie in: files, or else subfolders. */
function findFork(file, target) {
  let folder = posix.dirname(file)
  if (folder === posix.dirname(target)) {
    return { folder, amongFiles: true, from: posix.basename(file), to: posix.basename(target) }
  }
  while (!findPart(target, folder)) folder = posix.dirname(folder)
  return { folder, amongFiles: false, from: findPart(file, folder), to: findPart(target, folder) }
}

/** The subfolder of `folder` that holds the file, "*" if it lies in `folder` itself, or undefined if outside. */
function findPart(file, folder) {
  const prefix = folder === '.' ? '' : `${folder}/`
  if (!file.startsWith(prefix)) return undefined
  const [first, ...rest] = file.slice(prefix.length).split('/')
  return rest.length > 0 ? first : ownFiles
}

function createCircleFinder(root) {
  const knownForks = new Map()
  return ({ folder, amongFiles, from, to }) => {
    const key = `${amongFiles} ${folder}`
    if (!knownForks.has(key)) knownForks.set(key, listForks(root, folder, amongFiles))
    const wayBack = findWay(knownForks.get(key), to, from)
    if (!wayBack) return undefined
    const circle = [from, ...wayBack].map(part => posix.join(folder, part)).join(' → ')
    return { messageId: 'circle', data: { circle } }
  }
}

/** The imports that lead from one part of the folder to another. */
function listForks(root, folder, amongFiles) {
  return readdirSync(join(root, folder), { recursive: !amongFiles })
    .filter(name => name.endsWith('.ts'))
    .map(name => posix.join(folder, name))
    .flatMap(file => readImports(root, file).map(({ target }) => findFork(file, target)))
    .filter(fork => fork.folder === folder && fork.amongFiles === amongFiles)
}

/** A shortest way, with both of its ends. */
function findWay(edges, start, end) {
  const ways = new Map([[start, [start]]])
  // The loop also visits the ways that it adds.
  for (const [part, way] of ways) {
    for (const { from, to } of edges) if (from === part && !ways.has(to)) ways.set(to, [...way, to])
  }
  return ways.get(end)
}

const knownFiles = new Map()

/** An editor keeps ESLint running, so a file that has changed is read again. */
function readImports(root, file) {
  const path = join(root, file)
  const { ctimeMs } = statSync(path)
  if (knownFiles.get(path)?.ctimeMs !== ctimeMs) {
    knownFiles.set(path, { ctimeMs, imports: listImports(file, readFileSync(path, 'utf8')) })
  }
  return knownFiles.get(path).imports
}

/** Those of our own files, by their paths from the root. */
function listImports(file, text) {
  const source = typescript.createSourceFile(file, text, typescript.ScriptTarget.Latest)
  const imports = []
  const visit = node => {
    const specifier = findSpecifier(node)
    if (specifier?.text?.startsWith('.')) {
      const target = posix.join(posix.dirname(file), specifier.text).replace(/\.js$/, '.ts')
      imports.push({ target, offset: specifier.getStart(source) })
    }
    typescript.forEachChild(node, visit)
  }
  visit(source)
  return imports
}

function findSpecifier(node) {
  if (typescript.isImportTypeNode(node)) return node.argument.literal
  const isDynamic = typescript.isCallExpression(node) && node.expression.kind === typescript.SyntaxKind.ImportKeyword
  return isDynamic ? node.arguments[0] : node.moduleSpecifier
}
