// Every format by its name. Each is loaded only when it is asked for.
import type { Format } from './shared/context.js'

export const formats = {
  terminal: async () => (await import('./terminal/terminal.js')).formatTerminal,
  json: async () => (await import('./json.js')).formatJson,
  tap: async () => (await import('./tap.js')).formatTap,
  junit: async () => (await import('./junit.js')).formatJunit,
  csv: async () => (await import('./csv.js')).formatCsv,
  markdown: async () => (await import('./markdown.js')).formatMarkdown,
  github: async () => (await import('./github.js')).formatGithub,
  html: async () => (await import('./html/html.js')).formatHtml,
} satisfies Record<string, () => Promise<Format>>

export type FormatName = keyof typeof formats
