/** What a layer does to one tool. */
export type ToolChange =
  | { type: 'absent' }
  /** Another of the host's programs answers to the tool's name. */
  | { type: 'link', program: string }
