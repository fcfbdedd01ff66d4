// Writes the report's JSON Schema, from the definition that shport itself checks reports with.
import { toJsonSchema } from '@valibot/to-json-schema'
import { writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { reportSchema } from '../dist/reports/schema.js'

export function renderReportSchema() {
  const about = {
    title: 'shport report',
    description: 'Which cases pass, fail or skip on each platform. docs/reports.md tells what the fields mean.',
  }
  return `${JSON.stringify({ ...about, ...toJsonSchema(reportSchema) }, undefined, 2)}\n`
}

if (import.meta.url === pathToFileURL(process.argv[1]).href)
  writeFileSync('reports/report.schema.json', renderReportSchema())
