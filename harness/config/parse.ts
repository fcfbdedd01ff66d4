// Turns the bytes of shport.toml into settings, or into one message that says what to mend.
import { parse, TomlError } from 'smol-toml'
import * as v from 'valibot'
import { printable, shorten } from '../../base/text.js'
import { suggest, UsageError } from '../../base/usage-error.js'
import { decode } from '../../base/decode.js'
import { platformKeys, settingsSchema, suiteKeys, topKeys, type Settings } from './schema.js'

export function parseSettings(bytes: Buffer, label: string): Settings {
  const { text, guessed } = decode(bytes)
  const table = parseToml(text.replaceAll('\r', '\n'), label)
  const findString = (pattern: RegExp): string | undefined =>
    JSON.stringify(table)
      .split('"')
      .find(part => pattern.test(part))
  const garbled = findString(/\ufffd/)
  if (garbled)
    throw new UsageError(
      `${label}: "${printable(garbled)}" has a character that was lost in saving. Type it again, and save the file as UTF-8.`,
    )
  const doubtful = guessed && findString(/\P{ASCII}/u)
  if (doubtful)
    process.emitWarning(
      `${label} is not UTF-8, so it was read as Windows-1252. If "${printable(doubtful)}" is wrong, save the file as UTF-8.`,
    )
  const result = v.safeParse(settingsSchema, table)
  if (result.success) return checkSuites(result.output, label)
  // A mistyped key also shows up as a missing one, which would mislead.
  throw new UsageError(`${label}: ${explainIssue(result.issues.find(isUnknownKey) ?? result.issues[0])}`)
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
    const hint = /[\u00a0\u2018\u2019\u201c\u201d]/.test(line)
      ? ' It has a no-break space or a curly quote: type a plain one.'
      : ''
    throw new UsageError(
      `${label}:${error.line}:${error.column}: this is not valid TOML (${cause}): ${shorten(printable(line), 80)}${hint}`,
    )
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
    const known = Object.keys(keys.length === 1 ? topKeys : keys[0] === 'suite' ? suiteKeys : platformKeys)
    return `unknown key "${place}".${suggest(String(keys.at(-1)), known)} The keys here are: ${known.join(', ')}.`
  }
  if (issue.input === undefined) return `"${place}" is missing. Add it.`
  return `"${place}" must be ${issue.message}, not ${JSON.stringify(issue.input)}.`
}
