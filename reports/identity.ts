// What makes a case the same case in another run: its name without scratch paths, and which of that name it is.

const pathStart = String.raw`(?<![\w.~>-])`
// The depth is bounded, as a search to the end from each slash would take quadratic time.
const folders = String.raw`(?:/[^\s/'"]+){0,64}`

const temporaryInScratch = String.raw`<scratch>(?:/tmp(?![\w.-]))+`
const trashFolder = String.raw`(?:<scratch>|<root>)?${folders}/trash directory\.[\w.+-]*\w`
const runnersFolder = String.raw`${folders}/(?:shport-\w{6}/\d+(?:/tmp)?|bats-run-\w+(?:/(?:test|file)/\d+)?)(?!\w)`
const scratchOnMacos = String.raw`(?:/private)?/var/folders/sh/\d+(?!\w)`
/** Folders that a test library or shport makes for one run. */
const ownFolder = new RegExp(
  `${temporaryInScratch}|${pathStart}(?:${trashFolder}|${runnersFolder}|${scratchOnMacos})`,
  'g',
)

const temporaryFolder = String.raw`(?:/private)?(?:/var/folders/[^\s/]+/[^\s/]+/T|(?:/var)?/tmp|/dev/shm)`
const entryOfTemporaryFolder = new RegExp(String.raw`(?:${pathStart}${temporaryFolder}|<scratch>)/+([\w.-]*\w)`, 'g')

/** As mktemp and $$ make them. A plain word, as in /tmp/missing, is the test's own choice and tells its cases apart. */
const madeUpSigns = [
  /^(?:tmp|shport)[.-]\w{6,}$/,
  // A process id.
  /\d{3}/,
  // Capitals, small letters and digits, mixed as in no word.
  /[a-z\d][A-Z]|[A-Z]{2}[a-z\d]|\d[a-z]|[a-z]\d[A-Za-z\d]/,
  // What a template's XXXXXX became.
  /[._-](?=[a-z]*[A-Z\d])[A-Za-z\d]{6,}(?:\.|$)/,
]
const madeUpName = new RegExp(madeUpSigns.map(({ source }) => source).join('|'))

export function hideScratchPaths(text: string): string {
  let hidden = text
  // Hiding a folder may lay bare a made-up name inside it.
  for (let before = ''; hidden !== before && hidden.includes('/');) {
    before = hidden
    hidden = before
      .replace(ownFolder, '<scratch>')
      .replace(entryOfTemporaryFolder, (whole, name: string) => (madeUpName.test(name) ? '<scratch>' : whole))
  }
  return hidden
}

export interface CaseIdentity {
  name: string
  /** From 1. */
  occurrence: number
  /** Both, for use in a Map. */
  key: string
}

/** Answers with a function to call on each of one file's names, in their order. */
export function createIdentifier(): (name: string) => CaseIdentity {
  const counts = new Map<string, number>()
  return given => {
    const name = hideScratchPaths(given)
    const occurrence = (counts.get(name) ?? 0) + 1
    counts.set(name, occurrence)
    return { name, occurrence, key: `${occurrence} ${name}` }
  }
}
