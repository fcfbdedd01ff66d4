// Alpine Linux 3.23, as its base image has it.
import { alpineLayout, image as source } from './alpine-layout.js'
import { perlsOwnPrograms } from './perl.js'
import type { System } from './system.js'

export const alpine: System = {
  name: 'alpine',
  label: 'Alpine',
  description: "Alpine 3.23's base image: BusyBox, and no bash, Perl or GNU tools",
  release: '3.23.3',
  shells: ['busybox'],
  hasApplets: true,
  packages: {
    // bash keeps a value that it inherits. BusyBox's sh has none, so it comes only with bash.
    bash: { env: { OSTYPE: 'linux-musl' } },
    perl: { programs: perlsOwnPrograms },
  },
  layout: alpineLayout,
  absent: [
    { tools: `bash rbash dash perl ${perlsOwnPrograms.join(' ')}`, source },
    { tools: 'csplit diff3 fmt join logname pathchk pr sdiff tsort users', source },
    { tools: 'gzexe uncompress zcmp zdiff zegrep zfgrep zforce zgrep zless zmore znew zipinfo', source },
    { tools: 'col colrm column look script ul w wall whereis write', source },
    { tools: 'gencat locale localedef zdump zic infocmp tabs tic tput tset', source },
  ],
  evidence:
    "the host's real BusyBox, held to the applets of Alpine 3.23.3 and checked against BusyBox 1.37.0 built with " +
    "musl 1.2.5. Alpine's choice of options is from aports' busyboxconfig of 2018, and later reports.",
  notSimulated: [
    'apk, and the programs that add users, which decline every call',
    "musl, apart from grep's and sed's regular expressions, date's formats, and what ldd and getconf call it",
    "the messages of the host's tools, which do what Debian's BusyBox can't, such as comm, install and find -delete",
    'UTF-8 in the input of awk, and of a grep or sed whose script is ASCII: they see bytes',
    "what was mended in BusyBox after the host's release of it",
    'its sh\'s $BB_ASH_VERSION, and its "." that also looks in the working folder',
  ],
}
