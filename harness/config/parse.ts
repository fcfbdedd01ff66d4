// Turns the bytes of shport.toml into settings, or into one message that says what to mend.
import { parse, TomlError } from 'smol-toml'
import * as v from 'valibot'
import { decode } from '../../base/decode.js'
import { printable, shorten } from '../../base/text.js'
import { suggest, UsageError } from '../../base/usage-error.js'
import { platformKeys, settingsSchema, suiteKeys, topKeys, type Settings } from './schema.js'

const fromWordProcessor = /[\u00a0\u2018\u2019\u201c\u201d]/

export function parseSettings(bytes: Buffer, label: string): Settings {
  const { text, guessed } = decode(bytes)
  const table = parseToml(text.replaceAll('\r', '\n'), label)
  checkCharacters(table, guessed, label)
  const result = v.safeParse(settingsSchema, table)
  if (result.success) return checkSuites(result.output, label)
  // A mistyped key also shows up as a missing one, which would mislead.
  throw new UsageError(`${label}: ${explainIssue(result.issues.find(isUnknownKey) ?? result.issues[0])}`)
}

/** It looks at keys and values alone, since a comment may hold anything. */
function checkCharacters(table: unknown, isEncodingGuessed: boolean, label: string): void {
  const strings = JSON.stringify(table).split('"')
  const garbled = strings.find(text => text.includes('\ufffd'))
  if (garbled) {
    throw new UsageError(
      `${label}: "${printable(garbled)}" has a character that was lost in saving. ` +
        'Type it again, and save the file as UTF-8.',
    )
  }
  const doubtful = isEncodingGuessed && strings.find(text => /\P{ASCII}/u.test(text))
  if (doubtful) {
    process.emitWarning(
      `${label} is not UTF-8, so it was read as Windows-1252. ` +
        `If "${printable(doubtful)}" is wrong, save the file as UTF-8.`,
    )
  }
}

function checkSuites(settings: Settings, label: string): Settings {
  settings.suite?.forEach(({ files, command }, index) => {
    const place = `suite[${index + 1}]`
    if (!files && !command) throw new UsageError(`${label}: "${place}.files" is missing. Add it, or a "command".`)
    if (files && command)
      throw new UsageError(`${label}: "${place}" has both "files" and "command". Give each a [[suite]] of its own.`)
  })
  return settings
}

function parseToml(text: string, label: string): unknown {
  try {
    return parse(text)
  } catch (error) {
    if (!(error instanceof TomlError)) throw error
    const cause = error.message.split('\n')[0]?.replace('Invalid TOML document: ', '')
    const line = text.split('\n')[error.line - 1] ?? ''
    const hint = fromWordProcessor.test(line) ? ' It has a no-break space or a curly quote: type a plain one.' : ''
    const place = `${label}:${error.line}:${error.column}`
    throw new UsageError(`${place}: this is not valid TOML (${cause}): ${shorten(printable(line), 80)}${hint}`)
  }
}

function isUnknownKey(issue: v.BaseIssue<unknown>): boolean {
  return issue.type === 'strict_object' && issue.expected === 'never'
}

function explainIssue(issue: v.BaseIssue<unknown>): string {
  const keys = (issue.path ?? []).map(({ key }) => key)
  const place = keys
    .map(key => (typeof key === 'number' ? `[${key + 1}]` : `.${String(key)}`))
    .join('')
    .slice(1)
  if (isUnknownKey(issue)) {
    const known = listKeysBeside(keys)
    return `unknown key "${place}".${suggest(String(keys.at(-1)), known)} The keys here are: ${known.join(', ')}.`
  }
  if (issue.input === undefined) return `"${place}" is missing. Add it.`
  return `"${place}" must be ${issue.message}, not ${JSON.stringify(issue.input)}.`
}

function listKeysBeside(path: readonly unknown[]): string[] {
  if (path.length === 1) return Object.keys(topKeys)
  return Object.keys(path[0] === 'suite' ? suiteKeys : platformKeys)
}
