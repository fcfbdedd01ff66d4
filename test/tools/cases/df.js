const headings = options => `df ${options} . | sed 1q | tr -s ' '`

export default {
  macos: [
    [headings(''), 'Filesystem 512-blocks Used Available Capacity iused ifree %iused Mounted on\n', 'df/other-columns'],
    [headings('-kP'), 'Filesystem 1024-blocks Used Available Capacity Mounted on\n'],
    [headings('-hIY'), 'Filesystem Type Size Used Avail Capacity Mounted on\n'],
    ["df -h . | awk 'NR == 2 { print NF, $2 ~ /^[0-9.]+[KMGTP]i$/ }'", '9 1\n'],
    ['df -T . | wc -l | tr -d " "', '0\n', 'df/T-takes-types'],
    ['df --output=avail .; echo $?', '64\n', 'df/no--output'],
    ['df none 2>&1; echo $?', 'df: none: No such file or directory\n1\n'],
  ],
  freebsd: [
    [headings('-gT'), 'Filesystem Type 1G-blocks Used Avail Capacity Mounted on\n'],
    [headings(''), 'Filesystem 1K-blocks Used Avail Capacity Mounted on\n'],
    ["df -c . . | awk 'NR == 2 { one = $2 } END { print $1, ($2 == 2 * one) }'", 'total 1\n'],
  ],
  posix: [["df -P . | awk 'NR == 1 { print $2 }'", '512-blocks\n', 'df/counts-512-bytes']],
  openbsd: [
    ['df -T', false, 'df/no-T'],
    ['set -- $(df .); echo $2', '512-blocks\n', 'df/counts-512-bytes'],
  ],
  netbsd: [
    ['df -T', false, 'df/no-T'],
    ['set -- $(df -Pk .); echo $2', '1024-blocks\n'],
  ],
}
