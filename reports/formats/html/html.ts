// One page that works offline. The build bundles its script and styles from html/page/.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { escapeCharacter } from '../../escape-character.js'
import type { Format } from '../shared/context.js'
import { packReport } from './pack.js'

const fallback =
  'Loading the report. If it does not appear, scripts are blocked here: save the file, and open it from your disk.'
// What would end the data's element, and what a terminal or a CI runner would act on.
const activeCharacter = /[<\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=#)/g

export const formatHtml: Format = (report, context) => {
  const [script, styles] = [readBundle('main.js'), readBundle('main.css')]
  const data = JSON.stringify(packReport(report, context)).replace(activeCharacter, escapeCharacter)
  const policy = [
    "default-src 'none'",
    `script-src ${allow(script)}`,
    `style-src ${allow(styles)}`,
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ]
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>shport report</title>
<link rel="icon" href="data:,">
<style>${styles}</style>
</head>
<body>
<p id="fallback">${fallback}</p>
<script id="data" type="application/json">${data}</script>
<script>${script}</script>
</body>
</html>
`
}

function readBundle(name: string): string {
  return readFileSync(new URL(`bundle/${name}`, import.meta.url), 'utf8')
}

function allow(source: string): string {
  return `'sha256-${createHash('sha256').update(source).digest('base64')}'`
}
