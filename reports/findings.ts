// What why, audit and lint have to say. With --json each prints {"findings": [...]}.

/** A field that does not apply is left out. */
export interface Finding {
  kind: string
  /** From the working folder. */
  file?: string
  line?: number
  case?: string
  tool?: string
  message: string
}
