// Every format by its name. Each is loaded only when it is asked for.
import type { Format } from './context.js'

export const formats = {
  terminal: async () => (await import('./terminal.js')).formatTerminal,
  json: async () => (await import('./json.js')).formatJson,
} satisfies Record<string, () => Promise<Format>>

export type FormatName = keyof typeof formats
