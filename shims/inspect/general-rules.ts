// The rules that hold on every platform.
import type { QuirkText } from '../tools/catalogue.js'

const source = "Git's t/README, on writing tests"

export const generalRules = {
  'chain/missing-and': {
    source,
    explanation: 'No && follows this command, so the case passes even if it fails.',
    portable: 'End it with &&.',
  },
  'chain/loop-hides-failure': {
    source,
    explanation: 'A loop has the status of its last round, so a failure in an earlier one is lost.',
    portable: 'End its body with "|| return 1", or "|| exit 1" in a subshell.',
  },
  'lint/unparsed': {
    source: 'POSIX.1-2017, Shell Command Language',
    explanation: 'The shell code could not be parsed from here on, so it was not checked.',
    portable: 'Mend the syntax, or silence this if your shell accepts it.',
  },
} satisfies Record<string, QuirkText>

export type GeneralRuleId = keyof typeof generalRules
