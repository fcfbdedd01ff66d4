// Reads the tests' tables of scripts into one form: a text, the shell that runs it, its topic, and what it is for.
import { readdirSync, readFileSync } from 'node:fs'
import { quote, quoteCommand } from '../../dist/base/shell-quote.js'
import { readTarget } from '../../dist/harness/platform/system-layer.js'
import { input, refused, samples } from '../../test/awk/quirk-cases.js'
import { answers } from '../../test/platform/alpine-cases.js'
import { differences } from '../../test/shells/bash32-cases.js'
import { bashisms, features, kernelAnswers } from '../../test/shells/freebsd-cases.js'
import otherShells from '../../test/shells/other-cases.js'

const tests = new URL('../../test/', import.meta.url)

export async function readRows() {
  return [...readRecordings(), ...(await readToolCases()), ...readAwkCases(), ...readShellCases(), ...readBashCases()]
}

function readLines(name) {
  const lines = readFileSync(new URL(`fixtures/${name}`, tests), 'utf8').trim()
  return lines.split('\n').map(line => JSON.parse(line))
}

/** A script that was recorded with one of a family's tools is steady enough for the rest of the family. */
function readRecordings() {
  return readLines('recordings.jsonl').flatMap(({ id, script, macos, freebsd, busybox }) => {
    const systems = [
      ...(macos || freebsd ? ['macos', 'freebsd', 'openbsd', 'netbsd', 'illumos', 'solaris'] : []),
      ...(busybox ? ['alpine', 'other'] : []),
    ]
    return systems.map(on => ({ text: script, topic: id.replace(/-\d+$/, ''), use: { on } }))
  })
}

async function readToolCases() {
  const rows = answers.map(([text, , quirk]) => ({ text, use: { on: 'alpine', quirk } }))
  for (const name of readdirSync(new URL('tools/cases/', tests)).sort()) {
    const { default: cases } = await import(new URL(`tools/cases/${name}`, tests))
    for (const [platform, list] of Object.entries(cases)) {
      const { system, release } = readTarget(platform)
      for (const [text, output, quirk] of list) {
        const use = { on: system.name, release, quirk, isRefused: output === false || undefined }
        rows.push({ text, topic: name.replace('.js', ''), use })
      }
    }
  }
  return rows
}

function readAwkCases() {
  return Object.entries(samples).map(([name, [platform, args, output, , { env = {}, input: own = input } = {}]]) => {
    const [layer, tool] = platform === 'nawk' ? ['solaris', 'nawk'] : [platform, 'awk']
    const { system, release } = readTarget(layer)
    const format = quote(own.replaceAll('\n', '\\n').replaceAll('\0', '\\000'))
    const variables = Object.entries(env).map(([variable, value]) => `${variable}=${value} `)
    return {
      text: `printf ${format} | ${variables.join('')}${quoteCommand([tool, args].flat())}`,
      topic: tool,
      use: { on: system.name, release, quirk: `awk/${name}`, isRefused: output === refused || undefined },
    }
  })
}

function readShellCases() {
  const shells = { freebsd: { features: [...features, ...kernelAnswers], refused: bashisms }, ...otherShells }
  return Object.entries(shells).flatMap(([on, { features, refused }]) => [
    ...features.map(([text]) => ({ text, topic: 'sh', use: { on } })),
    ...refused.map(text => ({ text, topic: 'sh', use: { on, isRefused: true } })),
  ])
}

function readBashCases() {
  const toRow = (text, quirk) => ({ text, shell: 'bash', topic: 'bash', use: { on: 'macos', quirk } })
  return [
    ...Object.entries(differences).map(([quirk, [text]]) => toRow(text, quirk)),
    ...readLines('bash32.jsonl').map(({ script }) => toRow(script)),
  ]
}
