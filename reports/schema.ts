// The report's shape, for checking one that is read. report.schema.json is made from this by "npm run docs".
import * as v from 'valibot'
import {
  bashKinds,
  bashNames,
  caseStatuses,
  isolations,
  questionNames,
  reportFormat,
  runStatuses,
  suiteKinds,
  type Report,
  type ReportFile,
} from './model.js'

const text = v.string()
const texts = v.array(text)
const count = v.pipe(v.number(), v.integer(), v.minValue(0))
const { optional } = v

const explanation = {
  reason: optional(text),
  missing: optional(texts),
  output: optional(text),
  polyfills: optional(texts),
}

const platform = v.looseObject({
  name: v.pipe(text, v.minLength(1)),
  simulated: v.boolean(),
  stack: optional(text),
  remote: optional(
    v.looseObject({
      image: optional(text),
      ssh: optional(text),
      digest: optional(text),
      engine: optional(text),
      system: optional(text),
      user: optional(text),
    }),
  ),
  imported: optional(v.literal(true)),
  isolation: optional(v.picklist(isolations)),
  isolationReason: optional(text),
  bash: optional(
    v.looseObject({ kind: v.picklist(bashKinds), path: text, version: text, plays: v.array(v.picklist(bashNames)) }),
  ),
  uutils: optional(v.looseObject({ path: text, version: text })),
  with: optional(texts),
  without: optional(texts),
  required: optional(texts),
  polyfills: optional(texts),
  withoutPolyfills: optional(text),
  quirks: optional(v.record(text, v.looseObject({ explanation: text, portable: text, source: text }))),
})

const ending = { status: v.picklist(runStatuses), ms: v.pipe(v.number(), v.minValue(0)) }
const failedAttempt = v.looseObject({
  ...ending,
  case: optional(text),
  reason: optional(text),
  output: optional(text),
  log: optional(text),
})

const codePlace = v.looseObject({ file: optional(text), line: count })

const run = v.looseObject({
  ...ending,
  exit: optional(v.pipe(v.number(), v.integer())),
  signal: optional(text),
  log: optional(text),
  prereqs: optional(v.record(text, v.boolean())),
  quirks: optional(
    v.array(
      v.looseObject({
        id: text,
        call: optional(text),
        at: optional(codePlace),
        count,
        case: optional(text),
        line: optional(count),
      }),
    ),
  ),
  flaky: optional(v.looseObject({ attempts: count, failures: v.array(failedAttempt) })),
  ...explanation,
})

const result = v.looseObject({
  status: v.picklist(caseStatuses),
  line: optional(count),
  flaky: optional(v.literal(true)),
  ...explanation,
})

export const fileSchema: v.GenericSchema<ReportFile> = v.looseObject({
  path: text,
  kind: optional(v.picklist(suiteKinds)),
  runs: v.record(text, run),
  cases: v.array(v.looseObject({ name: text, results: v.record(text, result) })),
})

const skip = v.looseObject({ platform: text, file: text, case: optional(text), reason: optional(text) })

export const reportSchema: v.GenericSchema<Report> = v.looseObject({
  format: v.literal(reportFormat),
  partial: optional(v.literal(true)),
  shard: optional(v.looseObject({ index: count, count, split: text })),
  filtered: optional(
    v.looseObject({
      only: optional(v.picklist(questionNames)),
      on: optional(texts),
      files: optional(texts),
      prereqs: optional(texts),
    }),
  ),
  platforms: v.array(platform),
  files: v.array(fileSchema),
  required: optional(texts),
  flakyFails: optional(v.literal(true)),
  baseline: optional(v.looseObject({ unexpected: v.array(skip), stale: texts })),
  warnings: optional(texts),
})
