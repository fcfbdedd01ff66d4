import assert from 'node:assert/strict'
import { test } from 'node:test'
import { OutputReader } from '../../dist/harness/tap/reader.js'

function spokeTap(output) {
  const reader = new OutputReader()
  reader.write(Buffer.from(output))
  reader.end({ exit: 0 })
  return reader.spokeTap
}

test('a plan, a result, a version or a bail-out shows that an output is TAP', () => {
  for (const output of ['1..0', 'ok 1', 'not ok', 'ok - name', 'TAP version 13', 'Bail out!', '* ok 1: name']) {
    assert.equal(spokeTap(`hello\n${output}`), true, output)
  }
})

test('a stray "ok" does not', () => {
  for (const output of ['', 'hello', 'ok', 'ok some words', 'ok -v works', 'working\rok']) {
    assert.equal(spokeTap(output), false, output)
  }
})
