const two = 'echo a >x; echo b >y'
const linked = 'mkdir d; echo a >d/f; ln -s f d/l'
const missing = 'No such file or directory'

const bsd = [
  ['cp x 2>/dev/null; echo $?', '64\n'],
  ['cp x y 2>&1; echo $?', `cp: x: ${missing}\n1\n`, 'errors/other-words'],
  ['mkdir d; cp d e 2>&1; :', 'cp: d is a directory (not copied).\n'],
  [': >x; cp x . 2>&1; :', 'cp: ./x and x are identical (not copied).\n'],
  [': >x; cp x no/y 2>&1; :', `cp: no/y: ${missing}\n`],
  ['mkdir d; : >x; cp -R d x 2>&1; :', 'cp: x: Not a directory\n'],
  [`${two}; cp -n x y; echo $?; cat y`, '1\nb\n', 'cp/fails-when-it-skips'],
  [`${two}; mkdir d; cp y d; cp -nv x y d/; echo $?`, 'x -> d/x\nd/y not overwritten\n1\n'],
  [`${two}; cp -nf x y && cp -n x z && cat y z`, 'a\na\n'],
  [`${linked}; mkdir e; cp -Rn d e; echo $?; rm e/d/l; cp -Rn d e; echo $?; ls e/d`, '0\n1\nf\nl\n'],
  [`${linked}; mkdir e; : >e/f; cp -Rnv d/ e | grep not`, 'e/f not overwritten\n'],
  [`${two}; echo n | cp -i x y 2>&1; echo $?`, 'overwrite y? (y/n [n]) not overwritten\n1\n'],
  [`${two}; echo y | cp -i x y 2>/dev/null && cat y`, 'a\n'],
  ['mkdir d; cp -ar d e', false, 'cp/r-stands-alone'],
  [': >x; cp -ls x y', false],
  [`${linked}; cp -r d e; test ! -h e/l && cp -rP d g && cp -Lr d h && test -h g/l && ls h`, 'f\nl\n'],
  [`${linked}; cp -P d/l m && cp d/l n && test -h m && test ! -h n`, ''],
  [`${linked}; ln d/f d/g; cp -a d e; test -h e/l && test ! e/f -ef e/g`, '', 'cp/a-splits-hard-links'],
  ['mkdir d; : >"d/it\'s"; cp -Rv d e', "d -> e\nd/it's -> e/it's\n"],
  ['mkdir d e; : >x; cd d; cp -s ../x ../e; readlink ../e/x', '../x\n'],
  ['cp -R . copy 2>&1; :', 'shport: not simulated: cp of a folder into itself\n'],
  ['mkdir d; cp -R d d/e 2>&1; :', 'shport: not simulated: cp of a folder into itself\n'],
  ['mkdir d; : >d/f; ln -s .. d/up; cd d; cp -R f up && ls ../f', '../f\n'],
]

const openAndNetBsd = [
  [`${two}; cp -n x y`, false, 'cp/no-n'],
  [`${linked}; cp -rP d e`, false, 'cp/r-takes-no-HLP'],
  [`${linked}; cp -r d e; test ! -h e/l`, '', 'cp/r-follows-symlinks'],
  [`${linked}; mkdir e; cp -a d/ e; ls e; test -h e/d/l`, 'd\n'],
  ['cp x y 2>&1; :', `cp: x: ${missing}\n`, 'errors/other-words'],
]

export default {
  'macos': [
    ...bsd,
    [': >x; cp -cX x y', false],
    ['echo a >x; cp -c x y && cp -NSX y z && cat z', 'a\n'],
    [`${two}; cp x y z 2>&1; cp x d/ 2>&1; :`, 'cp: z is not a directory\ncp: directory d does not exist\n'],
    [`${two}; cp -if x y`, false],
    [`${two}; ln y z; cp -f x y; cat z`, 'a\n'],
  ],
  'macos@12': [
    ['mkdir d; cp -rP d e', false, 'cp/r-takes-no-HLP'],
    [`${linked}; cp -P d/l m; test ! -h m`, '', 'cp/P-needs-R'],
    [': >x; cp -x x y', false, 'cp/no-x'],
  ],
  'freebsd': [
    ...bsd,
    [`${two}; cp x y z 2>&1; :`, 'cp: z: Not a directory\n'],
    [`${two}; cp -if x y; cat y`, 'a\n'],
    [`${two}; ln y z; cp -fv x y; cat y z`, 'x -> y\na\nb\n', 'cp/f-replaces-the-file'],
  ],
  'solaris': [
    [`${linked}; cp -R d e; test ! -h e/l`, '', 'cp/R-follows-symlinks'],
    [`${linked}; cp -P d/l m`, false, 'cp/HLP-need-R'],
  ],
  'posix': [[`${linked}; cp -R d e && cp -P d/l m && test -h e/l && test -h m`, '']],
  'openbsd': [
    ...openAndNetBsd,

    [`${linked}; cp -P d/l m; test ! -h m`, '', 'cp/P-needs-R'],
    [`${two}; ln y z; cp -f x y; cat z`, 'b\n', 'cp/f-replaces-the-file'],
  ],
  'netbsd': [...openAndNetBsd, [': >x; cp -l x y; test x -ef y', '']],
  'illumos': [
    [`${two}; cp -v x y`, false, 'cp/no-v'],
    [`${linked}; cp -R d e; test ! -h e/l`, '', 'cp/R-follows-symlinks'],
    [`${linked}; cp -P d/l m`, false, 'cp/HLP-need-R'],
    [`${linked}; mkdir e; cp -aT d e; test -h e/l`, ''],
    [`${two}; cp -n x y; cat y`, 'b\n'],
  ],
}
