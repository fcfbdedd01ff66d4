// The tools that tell what the C library knows.
const rows = [
  ['locale charmap', 'US-ASCII\n', 'locale/other-names'],
  ['locale -a | grep -c "utf8$"; locale -a | grep -x POSIX', '0\nPOSIX\n'],
  ['locale | grep -e TIME -e PAPER', 'LC_TIME="C"\n'],
]

export default {
  macos: [
    ...rows,
    ['LC_ALL= LANG=C locale | grep -e LANG -e ALL', 'LANG="C"\nLC_ALL=\n'],
    ['uuidgen | grep -Ec "^[0-9A-F]{8}(-[0-9A-F]{4}){3}-[0-9A-F]{12}$"', '1\n', 'uuidgen/upper-case'],
    ['{ uuidgen; uuidgen; uuidgen; uuidgen; } | sort -u | grep -c .', '4\n'],
    ['uuidgen -r', false, 'uuidgen/no-r'],
  ],
  freebsd: [
    ...rows,
    ['uuidgen -c -n 2 -o f; grep -Ec "^[0-9a-f]{32}$" f', '2\n'],
    ['getent passwd root | cut -d: -f3; getent group | grep -c ":$"; getent group no-such; echo $?', '0\n0\n2\n'],
    ['getent shadow root', false, 'getent/unknown-database'],
    ['ldd --version', false, 'ldd/no--version'],
    ['ldd /bin/ls; echo $?', '125\n'],
    ['test "$(OMP_NUM_THREADS=999 nproc)" = "$(nproc)" && nproc --ignore=99999', '1\n'],
    ['nproc x; echo $?', '64\n'],
  ],
}
