// What Apple's bash says of itself.
import type { WrapperFacts } from '../../wrapper/model.js'

export const versionParts = ['3', '2', '57', '1', 'release'] as const
export const version = '3.2.57(1)-release'

export function nameMachine({ identity }: Pick<WrapperFacts, 'identity'>): string {
  return `${identity?.machine}-apple-${identity?.ostype}`
}

export function describeVersion(facts: WrapperFacts): string {
  return `GNU bash, version ${version} (${nameMachine(facts)})\nCopyright (C) 2007 Free Software Foundation, Inc.\n`
}
