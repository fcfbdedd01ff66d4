const tree = 'mkdir -p d/b d/a/x'
const hourOld = `: >f; perl -e 'utime time - 3600, time - 3600, "f"'`

const openAndNetBsd = [
  ['find -name f', false, 'find/needs-a-path'],
  ['find . -quit', false, 'find/no-quit'],
  ['find . -printf %p', false, 'find/no-printf'],
  ['find . -size +1k', false, 'find/no-size-units'],
  ['find . -perm /111', false, 'find/no-slash-in-perm'],
  [': >f; ln -s f l; find . -type f,l', './f\n', 'find/one-type'],
  [': >f; find f -execdir echo {} \\;', 'f\n', 'find/execdir-gives-bare-names'],
  ['touch -t 200001010000 f; find f -mtime +1', 'f\n', 'find/rounds-days-up'],
  ['mkdir d; : >d/f; ln -s d l; find -h l -mindepth 1 -empty', 'l/f\n'],
]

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
  'openbsd': [...openAndNetBsd, ['find . -regex x', false, 'find/no-regex']],
  'netbsd': [
    ...openAndNetBsd,

    [': >f; find . -name f -rm; ls', ''],
    [': >f; : >g; find f g -print -exit', 'f\n'],
    [': >f; find f -since 2001-01-01', 'f\n'],
    ['find . -exit 3 2>&1; :', 'shport: not simulated: find -exit with a status\n'],
  ],
  'illumos': [
    ['find . -empty', false, 'find/no-empty'],
    [': >a.x; : >.b.x; find . -maxdepth 1 -name "*.x"', './a.x\n', 'find/name-skips-dot-files'],
    [': >.b; find . -name ".b*"', './.b\n'],
    ['printf %2000s "" >f; find f -size +1M', 'f\n', 'find/ignores-size-units'],
    [': >f; find f -exec echo {}.x \\;', false, 'find/braces-stand-alone'],
  ],
}
