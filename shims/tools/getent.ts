import { isKnown } from '../unknown.js'
import { runThroughSed, runTool } from '../wrapper/code.js'
import { decline, Refusal, type Call, type ToolModel } from '../wrapper/model.js'

export const getent: ToolModel = {
  readsOwnArguments: ['freebsd'],
  quirks: [
    {
      id: 'getent/unknown-database',
      on: { freebsd: '*' },
      isCertain: true,
      source: "FreeBSD's usr.bin/getent/getent.c",
      explanation: "{system}'s getent has no options, and lacks ahosts, shadow and other databases of GNU's.",
      portable: 'Keep to passwd, group, hosts and services.',
    },
  ],
  translate,
}

const sharedDatabases = ['ethers', 'hosts', 'networks', 'passwd', 'protocols', 'rpc', 'services']
const ownDatabases = ['netgroup', 'shells', 'utmpx']

function translate(call: Call): string {
  const [database] = call.args
  if (database === undefined) throw new Refusal('Usage: getent database [key ...]')
  // A group with no members has no last colon.
  if (database === 'group') return runThroughSed(call, 's/:$//', call.args)
  if (sharedDatabases.includes(database) || !isKnown(database)) return runTool(call, call.args)
  if (ownDatabases.includes(database)) decline(`getent ${database}`)
  call.shows('getent/unknown-database')
  throw new Refusal(`Unknown database: ${database}`)
}
