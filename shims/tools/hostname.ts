import { freebsdSource, netbsdSource, openbsdSource, shellCmds } from '../systems/sources.js'
import { execGnu, gnu } from '../wrapper/code.js'
import { decline, Refusal, type Call, type ToolModel } from '../wrapper/model.js'

export const hostname: ToolModel = {
  grammars: {
    macos: { short: 'fsd', since: { d: '12.3' }, source: shellCmds('hostname') },
    freebsd: { short: 'fsd', source: freebsdSource('hostname') },
    openbsd: { short: 's', source: openbsdSource('hostname', '2022') },
    netbsd: { short: 's', source: netbsdSource('hostname') },
  },
  // The whole name is the default, and no name server is asked.
  effects: { translated: 's d', inert: 'f' },
  insteadOf: {
    '-I': 'Read the addresses from ifconfig.',
    '-i': 'Read the address from ifconfig.',
    '-f': 'Give no option: the name is then whole.',
    '--fqdn': 'Give no option: the name is then whole.',
  },
  translate,
}

function translate(call: Call): string {
  if (call.operands.length > 1 || (call.has('s') && call.has('d'))) {
    throw new Refusal('usage: hostname [-f] [-s | -d] [name-of-host]')
  }
  if (call.operands.length > 0) decline("setting the host's name")
  if (!call.has('s', 'd')) return execGnu(call, 'uname', '-n')
  // A name with no dot is its own domain.
  return `_shport_name=$(${gnu(call, 'uname', '-n')})
printf '%s\\n' "\${_shport_name${call.has('s') ? '%%.*' : '#*.'}}"`
}
