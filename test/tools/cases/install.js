const file = 'echo a >f'

const bsd = [
  ['install f g 2>&1; echo $?', 'install: f: No such file or directory\n71\n', 'errors/other-words'],
  [`${file}; install f f no 2>/dev/null; echo $?; install -ds d 2>/dev/null; echo $?`, '64\n64\n'],
  [`${file}; install -U -o nosuch -g nosuch -cS -m 600 f g; ls -l g | cut -c1-10`, '-rw-------\n'],
  [`${file}; install -o nosuch f g 2>&1; :`, 'install: unknown user nosuch\n'],
  [`${file}; install -g root f g`, false, 'group/no-root'],
  [`${file}; cp f g; touch -t 200101010000 g; install -Cp f g; test -x g && date -r g +%Y`, '2001\n'],
  [`${file}; touch -t 200101010000 f; echo b >g; install -p f g; date -r g +%Y; cat g`, '2001\na\n'],
  [`${file}; : >g; install -bv f g; install -B .1 f g; ls`, 'install: g -> g.old\ninstall: f -> g\nf\ng\ng.1\ng.old\n'],
  ['install -dv a/b', 'install: mkdir a\ninstall: mkdir a/b\n'],
  ['mkfifo p; install p g 2>&1; :', 'install: p: Inappropriate file type or format\n', 'install/only-plain-files'],
  ['install -m 644 /dev/null g && ls', 'g\n'],
  [`${file}; mkdir d; install -l rs "$PWD/f" d; install -l rs x d; readlink d/f d/x`, '../f\nx\n'],
  [`${file}; install -l h f g && install -l as f h && test f -ef g && readlink h | cut -c1`, '/\n'],
  [`${file}; install -M log f g 2>&1; :`, 'shport: not simulated: install -M\n'],
]

const openAndNetBsd = [
  ['install -v -d d', false, 'install/no-v'],
  ['install f g 2>/dev/null; echo $?', '1\n'],
  [': >f; install -g root f g', false, 'group/no-root'],
  ['echo a | install /dev/stdin f', false, 'install/only-plain-files'],
]

export default {
  'macos': [...bsd, [`${file}; install -N d f g`, false, 'install/no-N']],
  'macos@12': [
    [`${file}; install -D x f g`, false, 'install/no-D'],
    [`${file}; install -M f g; cat g`, 'a\n'],
  ],
  'freebsd': bsd,
  'openbsd': [...openAndNetBsd, ['echo a >f; install -D -m 644 f d/e/f; cat d/e/f', 'a\n']],
  'netbsd': [
    ...openAndNetBsd,
    [': >f; install -D f d/f', false, 'install/D-takes-a-value'],
    [': >f; install -C f g', false, 'install/no-C'],
  ],
}
