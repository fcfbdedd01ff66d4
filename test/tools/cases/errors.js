// The wording of errors, and the paths that only Linux has.
import { existsSync } from 'node:fs'

const raw = String.raw
const missing = 'No such file or directory'

const rows = [
  ['rmdir "a b" 2>&1; echo $?', `rmdir: a b: ${missing}\n1\n`, 'errors/other-words'],
  [raw`rmdir "it's" "a'\"b" 2>&1 >/dev/null; :`, `rmdir: it's: ${missing}\nrmdir: a'"b: ${missing}\n`],
  ['mkdir -p d/e; rmdir d 2>err; cat err', 'rmdir: d: Directory not empty\n'],
  ['cat /proc/version 2>&1; echo $?', `cat: /proc/version: ${missing}\n1\n`, 'path/no-proc-or-sys'],
  ['echo a >f; cat f /sys/kernel f 2>&1; :', `a\ncat: /sys/kernel: ${missing}\na\n`],
  ['grep -s Linux /proc/version 2>&1; echo $?', '2\n'],
  ['readlink /proc/self/exe', false],
  ['awk 1 /proc/version', false],
  ['find /proc/self -name status', false],
  ['echo /proc/1 >f; grep /proc/ f; sed -n /proc/p f; awk /proc/ f; basename /proc/1', '/proc/1\n'.repeat(3) + '1\n'],
  ['echo a | cat /dev/stdin; echo b | cat /dev/fd/0', 'a\nb\n'],
]

// The shells of macOS and FreeBSD find nothing there. Where the shell's own test does, the tools must too.
const probe = 'if [ -r /proc/version ]; then echo "$(cat /proc/version | grep -c Linux)"; fi'

export default {
  macos: [...rows, [probe, '']],
  freebsd: [...rows, [probe, '']],
  openbsd: [['cp /proc/cpuinfo f', false, 'path/no-proc-or-sys']],
  illumos: [
    ['cp /proc/cpuinfo f', false, 'path/no-proc-or-sys'],
    ...(existsSync('/proc/self') ? [['find /proc/self -prune', '/proc/self\n']] : []),
  ],
}
