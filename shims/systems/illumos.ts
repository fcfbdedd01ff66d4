// illumos, as OmniOS r151058 ships it.
import { illumosLayout } from './illumos-layout.js'
import type { System } from './system.js'

export const illumos: System = {
  name: 'illumos',
  label: 'illumos',
  description: 'the tools of illumos, as OmniOS r151058 ships it',
  release: '5.11.0',
  shells: ['ksh93'],
  shellFamily: 'ksh93',
  identify: () => ({
    system: 'SunOS',
    release: '5.11',
    version: 'omnios-r151058-516f7694c9',
    machine: 'i86pc',
    processor: 'i386',
    ostype: 'solaris2.11',
  }),
  layout: illumosLayout,
  absent: [],
  evidence:
    "OmniOS's build recipes for r151058, and illumos's manifests, sources and manuals of the dates that " +
    'each fact gives. Nothing ran on illumos.',
  notSimulated: [
    "the release of its ksh93, and the numbers of signals, which are the host's",
    'its own programs for running the system, such as pkg, svcs and zfs, which decline every call',
    "the tools in /usr/xpg4/bin, for which GNU's stand in",
    "sort, tail, tr, wc, mktemp, touch and mkdir, which are GNU's, since no source after 2010 was at hand",
    "other distributions: OpenIndiana and SmartOS put GNU's tools first on PATH",
    "the compiler, and the other programs with no model, which are the host's",
    "/proc, which is Linux's, and /sys",
  ],
}
