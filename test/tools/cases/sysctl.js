const rows = [
  ['test "$(sysctl -n hw.ncpu)" -ge 1', ''],
  [
    'sysctl hw.pagesize; sysctl -e hw.pagesize; sysctl -N hw.pagesize',
    'hw.pagesize: 4096\nhw.pagesize=4096\nhw.pagesize\n',
  ],
  ['sysctl -n kernel.ostype 2>&1; echo $?', "sysctl: unknown oid 'kernel.ostype'\n1\n", 'sysctl/unknown-name'],
  ['sysctl -qn fs.a hw.pagesize fs.b 2>&1; echo $?', '4096\n2\n'],
  ['sysctl -in sysctl.proc_translated 2>&1', ''],
  ['sysctl -n vm.loadavg | grep -c "^{ [0-9.]* [0-9.]* [0-9.]* }$"', '1\n'],
  ['sysctl -n kern.boottime | grep -c "^{ sec = [0-9]*, usec = 0 } ... ... "', '1\n'],
  ['test "$(sysctl -n kern.hostname)" = "$(uname -n)"', ''],
  ['sysctl kern.maxvnodes; echo $?; sysctl -a; echo $?; sysctl -w kern.maxfiles=1; echo $?', '125\n125\n125\n'],
]

export default {
  macos: [...rows, ['sysctl -n kern.osproductversion && test "$(sysctl -n hw.memsize)" -gt 0', '26.0\n']],
  freebsd: [...rows, ['sysctl -n kern.osreldate', '1501000\n'], ['sysctl -n hw.memsize', false, 'sysctl/unknown-name']],
  openbsd: [
    ['sysctl kern.ostype', 'kern.ostype=OpenBSD\n'],
    ['test "$(sysctl -n hw.ncpuonline)" -gt 0', ''],
    ['sysctl -n hw.logicalcpu || echo 1', '', 'sysctl/never-fails'],
  ],
  netbsd: [
    ['sysctl kern.ostype', 'kern.ostype = NetBSD\n'],
    ['sysctl -n hw.memsize', false, 'sysctl/unknown-name'],
  ],
}
