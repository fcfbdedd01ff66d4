// The shape of shport.toml. Each message completes the sentence "KEY must be ...".
import * as v from 'valibot'
import { suiteKinds } from '../../reports/model.js'
import { isPrereq, isPrereqName } from './prereq-names.js'

const text = v.pipe(v.string('text'), v.nonEmpty('text that is not empty'), v.excludes('\0', 'text without a NUL'))
const flag = v.boolean('true or false')

/** One string stands for a list of one. */
function listOf(item: v.GenericSchema<string>): v.GenericSchema<unknown, string[]> {
  return v.pipe(
    v.unknown(),
    v.transform(value => (typeof value === 'string' ? [value] : value)),
    v.array(item, 'a list of text'),
  )
}

function wholeNumberFrom(least: number): v.GenericSchema<number> {
  return v.pipe(v.number('a whole number'), v.integer('a whole number'), v.minValue(least, `at least ${least}`))
}

const seconds = v.pipe(v.number('a number of seconds'), v.minValue(0, 'a number of seconds, or 0 for no limit'))
const texts = listOf(text)
const prereqNames = listOf(v.pipe(text, v.check(isPrereqName, "a prerequisite's name, such as PERL or git>=2.48")))
const toolName = v.pipe(text, v.regex(/^[^/]+$/, "a tool's name, with no folder"))
const variables = v.record(
  v.pipe(v.string(), v.regex(/^[A-Za-z_]\w*$/, "a variable's name")),
  v.pipe(v.union([v.string(), v.number(), v.boolean()], 'text'), v.transform(String)),
  'a table',
)

export const isolationChoices = ['auto', 'namespace', 'path'] as const
const fileKinds = suiteKinds.filter(kind => kind !== 'command')
const flakyChoices = ['warn', 'fail'] as const

export const fileSettingKeys = {
  cwd: v.optional(text),
  serial: v.optional(flag),
  timeout: v.optional(seconds),
  retries: v.optional(wholeNumberFrom(0)),
  env: v.optional(variables),
  args: v.optional(texts),
  interpreter: v.optional(v.pipe(texts, v.minLength(1, 'a program and its options'))),
  kind: v.optional(v.picklist(fileKinds, `one of ${fileKinds.join(', ')}`)),
}

export const suiteKeys = { files: v.optional(texts), command: v.optional(text), ...fileSettingKeys }

export const platformKeys = {
  description: v.optional(text),
  extends: v.optional(texts),
  image: v.optional(text),
  ssh: v.optional(v.pipe(texts, v.minLength(1, "a host, or a list of ssh's arguments with the host last"))),
  setup: v.optional(texts),
  copy: v.optional(texts),
  absent: v.optional(listOf(toolName)),
  path: v.optional(texts),
  env: v.optional(variables),
  with: v.optional(prereqNames),
  without: v.optional(prereqNames),
}

export const topKeys = {
  files: v.optional(texts),
  exclude: v.optional(texts),
  on: v.optional(texts),
  jobs: v.optional(wholeNumberFrom(1)),
  out: v.optional(text),
  baseline: v.optional(text),
  isolation: v.optional(v.picklist(isolationChoices, `one of ${isolationChoices.join(', ')}`)),
  with: v.optional(prereqNames),
  without: v.optional(prereqNames),
  require: v.optional(listOf(v.pipe(text, v.check(isPrereq, 'a prerequisite, such as PERL or git>=2.48')))),
  flaky: v.optional(v.picklist(flakyChoices, `one of ${flakyChoices.join(', ')}`)),
  changed: v.optional(
    v.pipe(
      v.unknown(),
      v.check(value => !Array.isArray(value), 'a table'),
      v.record(text, texts, 'a table'),
    ),
  ),
  ...fileSettingKeys,
  suite: v.optional(v.array(v.strictObject(suiteKeys, 'a table'), 'a list of tables, each headed [[suite]]')),
  platforms: v.optional(
    v.record(
      v.pipe(v.string(), v.regex(/^[A-Za-z0-9][\w.@-]*$/, 'a name of letters, digits, ".", "@", "_" and "-"')),
      v.strictObject(platformKeys, 'a table'),
      'a table',
    ),
  ),
  prereqs: v.optional(
    v.record(v.pipe(v.string(), v.regex(/^[A-Za-z_]\w*$/, 'a name of letters, digits and "_"')), text, 'a table'),
  ),
}

export const settingsSchema = v.strictObject(topKeys)

export type Settings = v.InferOutput<typeof settingsSchema>
export type FileSettings = Pick<Settings, keyof typeof fileSettingKeys>
export type PlatformSettings = NonNullable<Settings['platforms']>[string]
export type FlakyChoice = (typeof flakyChoices)[number]
export type IsolationChoice = (typeof isolationChoices)[number]
