// make: GNU Make 3.81 on macOS, and bmake on the BSDs. OpenBSD's own make is bmake's near kin.
import { netbsdSource, openbsdSource } from '../../systems/sources.js'
import { openAndNetBsd } from '../../where.js'
import { runTool } from '../../wrapper/code.js'
import type { ToolModel } from '../../wrapper/model.js'
import { translateBsdMake } from './bsd-make.js'
import { translateGnuMake } from './gnu-make.js'

const gnuSource = 'Apple gnumake-136, main.c, read.c and function.c'
const bmakeSource = "bmake's main.c and parse.c, and FreeBSD's share/mk/sys.mk"
const bmakeOptions = { short: 'BC:D:I:J:NST:V:WXd:ef:ij:km:nqrstv:w', permutes: true, usageStatus: 2 }

export const make: ToolModel = {
  grammars: {
    macos: {
      short: 'bBC:def:hiI:j::kl::LmnN:o:pqrRsStvwW:',
      long:
        'always-make/B assume-new=/W assume-old=/o check-symlink-times/L debug[=] directory=/C dry-run/n ' +
        'environment-overrides/e file=/f help/h ignore-errors/i include-dir=/I jobs[=]/j just-print/n keep-going/k ' +
        'load-average[=]/l makefile=/f max-load[=]/l new-file=/W no-builtin-rules/r no-builtin-variables/R ' +
        'no-keep-going/S no-print-directory old-file=/o print-data-base/p print-directory/w question/q quiet/s ' +
        'recon/n silent/s stop/S touch/t version/v warn-undefined-variables what-if=/W',
      permutes: true,
      usageStatus: 2,
      source: gnuSource,
    },
    freebsd: { ...bmakeOptions, source: bmakeSource },
    // It has fewer letters than bmake, but no recent source settles which.
    openbsd: { ...bmakeOptions, source: bmakeSource },
    netbsd: { ...bmakeOptions, source: netbsdSource('make/main.c') },
  },
  // On the BSDs the host's program is bmake.
  effects: {
    alike:
      'b B C d D e f i I j J k l L m n N o p q r R s S t T V w W X freebsd:v openbsd:v netbsd:v ' +
      'debug no-print-directory warn-undefined-variables',
    translated: 'h v',
    declined: 'macos:N',
  },
  insteadOf: {
    '-O': 'Pass it only if make --help lists it.',
    '--output-sync': 'Pass it only if make --help lists it.',
    '--no-print-directory': 'Use -s, or call gmake where it is installed.',
  },
  quirks: [
    {
      id: 'make/is-3.81',
      on: { macos: '*' },
      source: gnuSource,
      explanation:
        "{system}'s make is GNU Make 3.81, which has no .ONESHELL, .SHELLFLAGS, .RECIPEPREFIX, !=, ::=, &:, " +
        '"define NAME =", undefine or $(file).',
      portable: 'Join the lines of a recipe with && and a backslash, and assign with := and $(shell).',
    },
    {
      id: 'make/is-bmake',
      on: { freebsd: '*', ...openAndNetBsd },
      source: bmakeSource,
      explanation: "{system}'s make is BSD's, which has no ifeq, $(shell) or % rules, and reads no GNUmakefile.",
      portable: 'Call gmake where it is installed, or keep to the make of POSIX.',
    },
    {
      id: 'make/recipes-stop-at-errors',
      on: { freebsd: '*', openbsd: '*' },
      sign: /\*\*\* .*Error code/,
      source: `${bmakeSource}; ${openbsdSource('make/compat.c', '2007')}`,
      explanation:
        "{system}'s make runs each line of a recipe with sh -e, so it stops at the first command that fails.",
      portable: 'Add "|| true" to a command that may fail.',
    },
  ],
  uses: ['bmake'],
  runsCommand: true,
  translate: call => (call.system === 'macos' ? translateGnuMake(call) : translateBsdMake(call)),
}

/** A new GNU Make, as a package installs it. The host's gmake may be a link to make, which here is another program. */
export const gmake: ToolModel = {
  program: 'make',
  place: 'package folder',
  readsOwnArguments: ['macos', 'freebsd', 'openbsd', 'netbsd', 'illumos'],
  runsCommand: true,
  translate: call => runTool(call, call.args),
}
