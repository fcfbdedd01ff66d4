// macOS, from OS X 10.10 to the current release.
import type { System } from './system.js'
import { macosLayout } from './macos-layout.js'

export const macos: System = {
  name: 'macos',
  label: 'macOS',
  description: 'the tools of macOS 26, or of a release from 10.10 on, as in macos@12.3',
  release: '26.0.0',
  oldestRelease: '10.10.0',
  shells: ['bash'],
  identify: release => {
    const darwin = `${findDarwinMajor(release)}.0.0`
    return {
      system: 'Darwin',
      release: darwin,
      version: `Darwin Kernel Version ${darwin}`,
      machine: 'x86_64',
      processor: 'i386',
      ostype: `darwin${findDarwinMajor(release)}`,
    }
  },
  layout: macosLayout,
  absent: [
    {
      tools:
        'brew gcp gdate gfind ggrep ghead gls gmktemp greadlink grealpath gsed gsort gstat gtail gtar gtimeout gxargs',
      isDeliberate: true,
      source: "these are Homebrew's",
    },
  ],
  evidence:
    "Apple's published sources, read at the tags of each release. sed, date, awk and grep were also run on Linux. " +
    'Nothing ran on a Mac.',
  notSimulated: [
    'some of bash 3.2, unless a real one is installed: docs/bash.md lists what',
    "Apple's own programs, such as launchctl and osascript, which decline every call",
    "the versions of git, Perl, Python, the compiler and the other programs with no model, which are the host's",
    'the numbers of signals such as USR1, and the number that bash prints after "Terminated" and "Killed"',
    '/proc and /sys, which compiled programs still see, and the shell where a path holds a variable',
    'a file system that ignores case, and accounts that are not in /etc/passwd',
  ],
}

function findDarwinMajor(release: string): number {
  const [major = 0, minor = 0] = release.split('.').map(Number)
  return major === 10 ? minor + 4 : major < 26 ? major + 9 : major - 1
}
