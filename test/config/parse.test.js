import t from 'tap'
import { parseSettings } from '../../dist/harness/config/parse.js'

const text = '# café\non = "no-perl"\n[prereqs]\nA = """\none &&\ntwo"""\n'
const expected = { on: ['no-perl'], prereqs: { A: 'one &&\ntwo' } }

const savedAs = {
  'UTF-8': Buffer.from(text),
  'UTF-8 with a byte-order mark': Buffer.from(`\ufeff${text}`),
  'CRLF': Buffer.from(text.replaceAll('\n', '\r\n')),
  'CR': Buffer.from(text.replaceAll('\n', '\r')),
  'UTF-16LE': Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16LE with no mark': Buffer.from(text, 'utf16le'),
  'UTF-16BE': Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-32LE': Buffer.from(Uint32Array.from(`\ufeff${text}`, character => character.codePointAt(0)).buffer),
  'Latin-1 in a comment': Buffer.from(text, 'latin1'),
}

for (const [name, bytes] of Object.entries(savedAs)) {
  t.test(`a config saved as ${name}`, async t => t.same(parseSettings(bytes, 'shport.toml'), expected))
}

t.test('a value in a legacy code page is read as Windows-1252, with a warning', async t => {
  const warnings = t.capture(process, 'emitWarning', () => {})
  t.same(parseSettings(Buffer.from('out = "caf\xe9 \x80"', 'latin1'), 'shport.toml'), { out: 'café €' })
  t.match(warnings.args(), [[/Windows-1252.*"café €"/]])
})
