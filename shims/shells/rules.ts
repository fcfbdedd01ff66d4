// What one shell has and another lacks. No shim can simulate these, so lint finds them by reading.
import { addSystems } from './rules/by-system.js'
import { facts, type ShellRule } from './rules/facts.js'
import { oldBashRules } from './rules/old-bash.js'

export type { ShellRuleId } from './rules/facts.js'

export const shellRules: readonly ShellRule[] = [
  ...Object.entries(facts).map(([id, fact]) => ({ ...fact, id })),
  ...oldBashRules,
].map(addSystems)
