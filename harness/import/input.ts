// One file that was given to an import, or found in a folder or archive.

export interface Input {
  /** As messages name it. */
  label: string
  /** Absolute, and through an archive as if that were a folder. Empty for standard input. */
  path: string
  /** The path inside the folder or archive where it was found. One that the user named has none. */
  member?: string
  bytes: Buffer
}

export interface Text {
  text: string
  /** Its code page was guessed. */
  guessed: boolean
}
