import type { Quirk } from '../../quirk.js'
import { everyBsdSource, illumosSource, netbsdSource, openbsdSource } from '../../systems/sources.js'
import { bsd, everyBsd, openAndNetBsd, sunos } from '../../where.js'
import { wordingQuirk } from '../shared/error-words.js'
import { terseQuirk } from '../shared/verbose.js'

const source = everyBsdSource('cp/cp.c and cp/utils.c')
/** It is cp, ln and mv. */
export const illumosMv = illumosSource('cmd/mv/mv.c', '2026')
export const solarisSource = 'OpenSolaris cmd/mv/mv.c'

export const quirks: readonly Quirk[] = [
  terseQuirk,
  wordingQuirk,
  {
    id: 'cp/slash-copies-contents',
    on: bsd,
    isCertain: true,
    source,
    explanation: "{system}'s cp -R copies the contents of a source that ends in /, and not the folder.",
    portable: 'Write dir for the folder, and dir/. for its contents.',
  },
  {
    id: 'cp/r-follows-symlinks',
    on: { ...everyBsd, ...sunos },
    source: `${source}; ${illumosMv}`,
    explanation: "{system}'s cp -r copies what symlinks point to.",
    portable: 'Use -RP or -RL.',
  },
  {
    id: 'cp/R-follows-symlinks',
    on: sunos,
    source: `${solarisSource}; ${illumosMv}`,
    explanation: "{system}'s cp -R copies what symlinks point to.",
    portable: 'Use -RP or -RL.',
  },
  {
    id: 'cp/r-stands-alone',
    on: everyBsd,
    isCertain: true,
    source,
    explanation: "{system}'s cp refuses -r together with -R or -a.",
    portable: 'Leave out -r.',
  },
  {
    id: 'cp/r-takes-no-HLP',
    on: { macos: '<12.3', ...openAndNetBsd },
    isCertain: true,
    source: `Apple file_cmds-352, cp/cp.c; ${openbsdSource('cp/cp.c', '2021')}; ${netbsdSource('cp/cp.c')}`,
    explanation: "{system}'s cp refuses -r together with -H, -L or -P.",
    portable: 'Use -R.',
  },
  {
    id: 'cp/HLP-need-R',
    on: sunos,
    isCertain: true,
    source: `${solarisSource}; ${illumosMv}`,
    explanation: "{system}'s cp refuses -H, -L and -P without -R.",
    portable: 'Add -R.',
  },
  {
    id: 'cp/P-needs-R',
    on: { macos: '<12.3', openbsd: '*' },
    source: `Apple file_cmds-352, cp/cp.c; ${openbsdSource('cp/cp.c', '2021')}`,
    explanation: "Without -R, {system}'s cp -P copies what a symlink points to.",
    portable: 'Add -R.',
  },
  {
    id: 'cp/a-splits-hard-links',
    on: { ...everyBsd, illumos: '*' },
    sign: /link|inode|-ef\b/i,
    source: `${source}; ${illumosMv}`,
    explanation: "{system}'s cp -a makes a separate file of each hard link.",
    portable: 'Copy with tar or pax.',
  },
  {
    id: 'cp/fails-when-it-skips',
    on: bsd,
    source,
    explanation: "{system}'s cp -n and cp -i fail when they leave a file as it is.",
    portable: 'Write test -e TARGET || cp SOURCE TARGET.',
  },
  {
    id: 'cp/f-replaces-the-file',
    on: { freebsd: '*', openbsd: '*' },
    source,
    explanation: "{system}'s cp -f removes the target first, so that loses its mode and its links.",
    portable: 'Leave out -f to write into the file, or remove it first.',
  },
]
