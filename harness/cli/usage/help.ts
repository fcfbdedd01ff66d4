// The part of a command's help that follows its flags.
import { fileURLToPath } from 'node:url'
import type { Command, Help } from 'commander'

/** A paragraph, a list, or terms with their meanings. */
type Section = string | string[] | Readonly<Record<string, string>>

export interface HelpText {
  /** By their headings. */
  sections?: Readonly<Record<string, Section>>
  exitStatuses: Readonly<Record<string, string>>
  examples: readonly string[]
  /** Where the manual says more, from the package's top. */
  page: string
}

const indent = '  '
const defaultWidth = 80

export function addHelp(command: Command, { sections, exitStatuses, examples, page }: HelpText): void {
  command.addHelpText('after', ({ error }) => {
    const helper = command.createHelp()
    const stream = error ? process.stderr : process.stdout
    helper.prepareContext({ helpWidth: stream.columns || defaultWidth })
    const blocks = Object.entries({ ...sections, 'Exit status': exitStatuses }).map(([heading, section]) => [
      `${heading}:`,
      ...layOut(section, helper),
    ])
    // An example is not wrapped, so that it can be copied.
    blocks.push(['Examples:', ...examples.map(example => indent + example)])
    blocks.push([`Manual: ${locatePage(page)}`])
    return blocks.map(lines => `\n${lines.join('\n')}`).join('\n')
  })
}

function layOut(section: Section, helper: Help): string[] {
  if (typeof section === 'string') {
    const wrapped = helper.boxWrap(section, (helper.helpWidth ?? defaultWidth) - indent.length)
    return wrapped.split('\n').map(line => indent + line)
  }
  if (Array.isArray(section)) return section.map(item => helper.formatItem('-', 1, item, helper))
  const termWidth = Math.max(...Object.keys(section).map(term => term.length))
  return Object.entries(section).map(([term, meaning]) => helper.formatItem(term, termWidth, meaning, helper))
}

/** This file runs from dist/harness/cli/usage/. */
function locatePage(page: string): string {
  return fileURLToPath(new URL(`../../../../${page}`, import.meta.url))
}
