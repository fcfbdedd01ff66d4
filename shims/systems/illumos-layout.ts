// OmniOS with the packages that a new system has. They include GNU's tools, which stand last on PATH.
import { generalKnowledge, type Layout } from './layout.js'

const manifests = 'illumos-omnios of 2022 or later, the manifests of SUNWcs and extended-system-utilities'
const recipes = (names: string): string => `omnios-build r151058 of August 2026, ${names}`
const builtins = 'alias bg cd command fc fg getopts hash jobs read type ulimit umask unalias wait'

export const illumosLayout: Layout = {
  inventory: [
    {
      folder: '/usr/bin',
      tools:
        'arch at awk banner basename bc cal cat chgrp chmod chown clear col compress cp cpio crontab csh csplit date ' +
        'dc dd df diff diff3 digest dirname dmesg domainname dos2unix du echo ed egrep eject env expand expr factor ' +
        'false fgrep file find fmt fold getconf getent getfacl getopt gettext grep groups head hostid hostname iconv ' +
        'id infocmp iostat isainfo kstat last ln logger login logname look ls m4 mach mail mailx mesg mkdir mkfifo ' +
        'mktemp more mpstat mv nawk netstat newgrp nice nl nohup oawk pagesize pargs passwd pathchk pax pfexec ' +
        'pfiles pgrep pkill pldd pmap pr printf prstat ps ptree pwait pwd pwdx renice rm rmdir script sdiff sed ' +
        'setfacl sleep sort split stty su svcprop svcs sync tabs tail tar tic time touch tput tr true tty tzselect ' +
        'uname uncompress unexpand units unix2dos uptime uudecode uuencode uuidgen vmstat w which who write xargs ' +
        'yes zcat',
      source: manifests,
    },
    {
      folder: '/usr/bin',
      tools:
        '[ base32 base64 dir dircolors install md5sum nproc pinky printenv ptx readlink seq sha1sum sha224sum ' +
        'sha256sum sha384sum sha512sum shred shuf stat stdbuf tac timeout truncate users vdir whoami',
      source: recipes('the links that coreutils makes'),
    },
    {
      folder: '/usr/bin',
      tools:
        'bash bunzip2 bzcat bzip2 curl gawk gunzip gzcat gzip less patch perl pkg python python3 scp sftp ssh ' +
        'ssh-add ssh-agent ssh-keygen ssh-keyscan sudo unxz unzip unzstd vi vim watch wget xz xzcat zip zipinfo zstd ' +
        'zstdcat',
      source: recipes('entire and what it installs'),
    },
    {
      folder: '/usr/bin',
      tools:
        'cksum cmp column comm cut ipcrm ipcs join kill ksh ksh93 ld ldd locale localedef man od openssl paste rev ' +
        'sh strings sum tee test truss tsort uniq wc zonename',
      source: generalKnowledge,
    },
    { folder: '/usr/bin', tools: builtins, source: generalKnowledge },
    {
      folder: '/sbin',
      tools: 'fdisk ifconfig init mount route su sulogin sync umount uname zonename',
      source: manifests,
    },
    { folder: '/usr/xpg4/bin', tools: 'sh', source: generalKnowledge },
    { folder: '/sbin', tools: 'sh zfs zpool', source: generalKnowledge },
    {
      folder: '/usr/sbin',
      tools:
        'arp beadm chroot cron df dladm dmesg fsck fuser groupadd groupdel groupmod halt ifconfig init ipadm link ' +
        'mkfile mknod mount ping poweroff prtconf psrinfo reboot route shutdown svcadm svccfg swap sync tar ' +
        'traceroute umount unlink useradd userdel usermod wall zdump zfs zic zoneadm zpool',
      source: generalKnowledge,
    },
  ],
  namesakes:
    'arp dmesg eject fdisk fsck getfacl groupadd groupdel groupmod halt ifconfig init iostat login mount mpstat ' +
    'netstat passwd ping pkg pldd pmap poweroff reboot route setfacl shutdown sulogin umount useradd userdel ' +
    'usermod vmstat',
  builtins,
  isBinUsrBin: true,
  gnuTools: [
    {
      folder: '/usr/gnu/bin',
      tools:
        '[ awk b2sum base32 base64 basename basenc cat chgrp chmod chown chroot cksum cmp comm cp csplit cut date dd ' +
        'df diff diff3 dircolors dirname du echo egrep env expand expr factor false fgrep find fmt fold grep groups ' +
        'head hostid id install join link ln logname ls make md5sum mkdir mkfifo mknod mktemp mv nice nl nohup nproc ' +
        'numfmt od paste patch pathchk pr printenv printf ptx pwd readlink realpath rm rmdir sdiff sed seq sha1sum ' +
        'sha224sum sha256sum sha384sum sha512sum shred shuf sleep sort split stat stdbuf stty sum sync tac tail tar ' +
        'tee test timeout touch tr true truncate tsort tty uname unexpand uniq unlink users wc who whoami xargs yes',
      source: recipes("the packages of GNU's tools"),
    },
    {
      folder: '/usr/bin',
      prefix: 'g',
      tools: 'cmp diff diff3 egrep fgrep find grep m4 make patch sdiff sed tar uname xargs',
      source: recipes("the packages of GNU's tools"),
    },
    // These follow POSIX, and GNU's take all that they do.
    {
      folder: '/usr/xpg4/bin',
      tools:
        'awk basename chgrp chown cp date df du egrep env expr fgrep find grep id ln ls mv nice nl nohup od pr rm ' +
        'sed sort stty tail tr who',
      source: generalKnowledge,
    },
  ],
  packagePrefix: '/opt/ooce',
  corePackages:
    'autoconf automake bison envsubst flex g++ gcc git git-receive-pack git-shell git-upload-archive ' +
    'git-upload-pack hg java make msgfmt pkg-config prove rsync screen socat sqlite3 tcsh tmux xgettext xmllint ' +
    'xsltproc xxd zsh',
  path: ['/usr/bin', '/usr/sbin', '/sbin', '/opt/ooce/bin', '/usr/gnu/bin'],
  locales: ['en_US'],
  files: {
    'release': '  OmniOS v11 r151058\n',
    'os-release': [
      'NAME="OmniOS"',
      'PRETTY_NAME="OmniOS Community Edition v11 r151058"',
      'CPE_NAME="cpe:/o:omniosce:omnios:11:151058:0"',
      'ID=omnios',
      'VERSION=r151058',
      'VERSION_ID=r151058\n',
    ].join('\n'),
  },
  groups: { root: 0, other: 1, bin: 2, sys: 3, adm: 4, tty: 7, staff: 10, daemon: 12, nobody: 60001 },
}
