const rows = [
  ['id -u root; id -un 0; id -a root | cut -d" " -f1', '0\nroot\nuid=0(root)\n'],
  ['id -u root daemon', '0\n', 'id/one-user'],
  ['id no-such-user 2>&1; echo $?', 'id: no-such-user: no such user\n1\n'],
  ['id -ug || id -n', false],
  ['id --user', false, 'id/no--user'],
  ['id -p root | cut -f1', 'uid\ngroups\n'],
  ['id -P root | cut -d: -f1,3,6,7', 'root:0:0:0\n'],
  ['test "$(groups root)" = "$(id -Gn root)"', '', 'groups/omits-the-user'],
  ['test "$(whoami)" = "$(id -un)" && ! whoami x', ''],
  ['whoami --version', false, 'whoami/no--version'],
]

export default {
  macos: [...rows, ['test "$(id -F root)" = "$(id -P root | cut -d: -f8)"', '']],
  freebsd: [...rows, ['test "$(id -d root):$(id -s root)" = "$(id -P root | cut -d: -f9,10)"', '']],
  solaris: [
    ['id -u', false, 'id/no-u'],
    ['id root', 'uid=0(root) gid=0(root)\n', 'id/groups-need-a'],
    ['id -a root | grep -c groups=', '1\n'],
    ['id -p root', 'uid=0(root) gid=0(root) projid=1(user.root)\n'],
  ],
  netbsd: [
    ['id -a', false, 'id/no-a'],
    ['test "$(id -un)" = "$(whoami)"', ''],
  ],
}
