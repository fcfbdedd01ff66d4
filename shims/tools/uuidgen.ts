import { quote } from '../../base/shell-quote.js'
import { netbsdSource } from '../systems/sources.js'
import { print } from '../wrapper/code.js'
import { decline, Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { noProgram } from './shared/commands.js'

const appleSource = "public reports of macOS's uuidgen, whose source is closed"

export const uuidgen: ToolModel = {
  grammars: {
    // Its one option is the word -hdr.
    macos: { short: 'h::', source: appleSource },
    freebsd: { short: '1crn:o:', source: "FreeBSD's bin/uuidgen/uuidgen.c" },
    netbsd: { short: '1n:o:s', source: netbsdSource('uuidgen') },
  },
  // Ours are always random, and so never in a series.
  effects: { translated: 'c n o', inert: '1 r' },
  quirks: [
    {
      id: 'uuidgen/upper-case',
      on: { macos: '*' },
      source: appleSource,
      explanation: "{system}'s uuidgen prints capital letters.",
      portable: 'Pass its output through tr A-F a-f.',
    },
  ],
  program: noProgram,
  translate,
}

const mostIds = 10_000

function translate(call: Call): string {
  const count = call.value('n') ?? '1'
  if (call.operands.length > 0 || !/^0*[1-9]\d*$/.test(count)) throw new Refusal('usage: uuidgen')
  if (Number(count) > mostIds) decline(`uuidgen -n ${count}`)
  const lines = Array.from({ length: Number(count) }, () => `${makeId(call)}\n`).join('')
  const text = call.has('c') ? lines.replaceAll('-', '') : lines
  const isUpperCase = call.mayShow('uuidgen/upper-case') && call.shows('uuidgen/upper-case')
  const file = call.value('o')
  return print(isUpperCase ? text.toUpperCase() : text) + (file === undefined ? '' : ` >${quote(file)} || exit 1`)
}

function makeId({ caller }: Call): string {
  const pick = (digits: string): string => digits.charAt(Math.floor(caller.random() * digits.length))
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, kind =>
    pick(kind === 'x' ? '0123456789abcdef' : '89ab'),
  )
}
