const me = ': >f; u=$(id -u); g=$(id -g)'

const bsd = [
  [`${me}; mkdir d; chown -Rx $u:$g d && chown -h :$g f && chgrp -RP $g d`, ''],
  [`${me}; chown $u -R f`, false, 'getopt/stops-at-operand'],
  [
    `${me}; chown $u no 2>&1; chgrp -f $g no 2>&1; :`,
    'chown: no: No such file or directory\nchgrp: no: No such file or directory\n',
  ],
  [
    `${me}; chown nosuch:$g f 2>&1; chown $u:nosuch f 2>&1; :`,
    'chown: nosuch: illegal user name\nchown: nosuch: illegal group name\n',
  ],
  [`${me}; chgrp root f 2>&1; :`, 'chgrp: root: illegal group name\n', 'group/no-root'],
  [`${me}; chown $u.$g f`, false, 'chown/no-dot-before-group'],
  [`${me}; chown $u: f`, '', 'chown/colon-alone-keeps-group'],
  [`${me}; chown -RLh $u f`, false],
  [`${me}; chown --reference=f f`, false, 'chown/no--reference'],
]

export default {
  macos: [...bsd, [`${me}; chown -nv $u f; chgrp -v $g f`, 'f\nf\n'], [': >f; chown -n root f', false]],
  freebsd: [...bsd, [`${me}; chown -v $u f`, '']],
  posix: [[`${me}; chown $u:$g f && ! chown -v $u f 2>/dev/null`, '', 'chown/no-v']],
  openbsd: [[': >f; chown -v 0 f', false, 'chown/no-v']],
  netbsd: [
    [': >f; chgrp root f', false, 'group/no-root'],
    [': >f; chown --reference=f f', ''],
  ],
}
