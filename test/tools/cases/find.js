const tree = 'mkdir -p d/b d/a/x'
const hourOld = `: >f; perl -e 'utime time - 3600, time - 3600, "f"'`

export default {
  'macos': [
    ['find . -perm /111', false, 'find/no-slash-in-perm'],
    [`${tree}; find -s d; find d -depth 2`, 'd\nd/a\nd/a/x\nd/b\nd/a/x\n'],
    [`${tree}; find -s d/ -depth -1 -o -depth +1`, 'd/\nd/a/x\n'],
    [`${tree}; find -s d -exec echo {} +; find -ds d`, 'd d/a d/a/x d/b\nd/a/x\nd/a\nd/b\nd\n'],
    [`${tree}; find -s d -mindepth 1 -name a -prune -o -exec echo {} ';'`, 'd/b\n'],
    [`${tree}; find d -name '[ab]' -delete; echo $?; find -s d`, '0\nd\nd/a\nd/a/x\n'],
    [': >f; find -L . -name g -delete; find -L . -name f -delete || ls', 'f\n', 'find/no-delete-through-links'],
    [`${tree}; find d -name x -execdir echo '<{}>' ';'`, '<x>\n', 'find/execdir-gives-bare-names'],
    [': >f; ln -s f l; find . -type f,l', './f\n', 'find/one-type'],
    [`${hourOld}; find f -mtime 0; find f -mtime +30m -mtime -1h5m; find f -mtime +2h`, 'f\nf\n'],
    ['find none . 2>&1; echo $?', 'find: none: No such file or directory\n.\n1\n'],
    ['find . -size 1w', false, 'find/other-size-units'],
    ['find . -newermt @0', false, 'find/no-seconds-in-dates'],
    ['find . -Btime 1', false, 'not simulated: find -Btime'],
  ],
  'macos@14': [['mkdir d; : >d/f; find d/', 'd/\nd//f\n', 'find/doubles-the-slash']],
  'freebsd': [
    [
      `${hourOld}; for age in 0 1 +0 -1; do echo $age $(find f -mtime $age); done`,
      '0\n1 f\n+0 f\n-1 f\n',
      'find/rounds-days-up',
    ],
    ["find . -printf '%P'", false, 'find/fewer-printf-fields'],
  ],
  'posix': [['find . -maxdepth 1', false, 'find/no-maxdepth']],
}
