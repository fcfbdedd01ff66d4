const modes = names => `ls -ld ${names} | cut -c1-10`
const linked = 'mkdir d; : >d/f; ln -s d l'

const bsd = [
  [`: >f; chmod -rw f; ${modes('f')}`, '----------\n'],
  ['chmod 644 f 2>&1; echo $?', 'chmod: f: No such file or directory\n1\n', 'errors/other-words'],
  ['chmod -f 644 f 2>&1; :', 'chmod: f: No such file or directory\n'],
  [': >f; chmod +x -- f', false, 'getopt/stops-at-operand'],
  [': >f; chmod +111 f', false, 'mode/no-sign-before-number'],
  [`mkdir d e; chmod o+t d; chmod +t e; ${modes('d e')}`, 'drwxr-xr-x\ndrwxr-xr-t\n', 'mode/o-has-no-t'],
  [`mkdir d; chmod g+s d; chmod 755 d; ${modes('d')}`, 'drwxr-xr-x\n', 'chmod/number-clears-set-id'],
  [`: >f; : >g; ln -s f l; ln -s no m; chmod -h 600 l m g; ${modes('f g')}`, '-rw-r--r--\n-rw-------\n'],
  [`${linked}; chmod -R go= l; ${modes('d/f')}`, '-rw-r--r--\n', 'chmod/R-skips-symlink'],
  [`${linked}; chmod -RH go= l; ${modes('d/f')}`, '-rw-------\n'],
  [`${linked}; mkdir e; ln -s ../d e/l; chmod -RLv go= e`, 'e\ne/l\ne/l/f\n'],
  ['mkdir d; chmod -Rh u+w d', false],
  [': >f; : >g; chmod 600 g; chmod -v 600 f g', 'f\n', 'verbose/names-only'],
]

export default {
  macos: [
    ...bsd,
    [': >f; chmod -N f && ! chmod -N g 2>/dev/null', ''],
    [': >f; chmod q f 2>&1; :', 'chmod: Invalid file mode: q\n'],
    [': >f; chmod +a "staff deny read" f 2>&1; :', 'shport: not simulated: chmod +a\n'],
    [': >f; chmod -a "staff deny read" f 2>&1; :', 'shport: not simulated: chmod -a\n'],
  ],
  freebsd: [...bsd, [': >f; chmod +a f 2>&1; :', 'chmod: invalid file mode: +a\n']],
  posix: [[`: >f; chmod -w f; ${modes('f')}`, '-r--r--r--\n']],
  openbsd: [
    [': >f; chmod -v 644 f', false, 'chmod/no-v'],
    [': >f; chmod 644 -- f', false],
  ],
  netbsd: [[': >f; : >g; chmod 700 -- f; chmod --reference=f g; test -x g', '']],
}
