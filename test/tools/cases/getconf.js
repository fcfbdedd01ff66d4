const rows = [
  ['test "$(getconf NPROCESSORS_ONLN)" -eq "$(getconf _NPROCESSORS_ONLN)"', ''],
  [
    'getconf PATH; getconf PATH_MAX /; getconf PAGE_SIZE; pagesize',
    '/usr/bin:/bin:/usr/sbin:/sbin\n1024\n4096\n4096\n',
  ],
  ['getconf CHAR_BIT; getconf INT_MAX', '8\n2147483647\n'],
  ['getconf GNU_LIBC_VERSION; echo $?', '64\n', 'getconf/unknown-name'],
  ['getconf PATH_MAX; echo $?; getconf NAME_MAX none; echo $?', '64\n71\n'],
  ['getconf _POSIX_TIMERS; echo $?', '125\n'],
]

export default {
  macos: [...rows, ['d=$(getconf DARWIN_USER_TEMP_DIR); test -d "$d" && echo "${d##*[!/]}"', '/\n']],
  freebsd: [...rows, ['getconf DARWIN_USER_TEMP_DIR', false, 'getconf/unknown-name']],
  openbsd: [
    ['test "$(getconf NPROCESSORS_ONLN)" -gt 0', ''],
    ['getconf GNU_LIBC_VERSION', false, 'getconf/unknown-name'],
  ],
  netbsd: [['getconf PATH_MAX /', '1024\n']],
  illumos: [
    ['test "$(getconf NPROCESSORS_ONLN)" -gt 0', ''],
    ['pagesize', '4096\n'],
  ],
}
