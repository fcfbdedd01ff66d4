// FreeBSD's base system.
import { generalKnowledge, type Layout } from './layout.js'

const makefile = (folder: string): string => `freebsd-src, ${folder}/Makefile and those below it`
const builtins = 'alias bg cd command fc fg getopts hash jobs read type ulimit umask unalias wait'

export const freebsdLayout: Layout = {
  inventory: [
    {
      folder: '/bin',
      tools:
        '[ cat chflags chmod cp cpuset csh date dd df echo ed expr freebsd-version hostname kenv kill link ln ls ' +
        'mkdir mv nproc pax pgrep pkill ps pwait pwd realpath rm rmdir sh sleep stty sync test timeout unlink uuidgen',
      source: makefile('bin'),
    },
    { folder: '/bin', tools: 'domainname getfacl red setfacl tcsh', source: generalKnowledge },
    {
      folder: '/sbin',
      tools:
        'dmesg fsck ifconfig init ipfw md5 md5sum mknod mount newfs nologin ping reboot rmd160 rmd160sum route sha1 ' +
        'sha1sum sha224 sha224sum sha256 sha256sum sha384 sha384sum sha512 sha512sum sha512t224 sha512t224sum ' +
        'sha512t256 sha512t256sum shutdown skein256 skein256sum swapon sysctl umount',
      source: makefile('sbin'),
    },
    {
      folder: '/sbin',
      tools: 'geom gpart halt kldload kldstat kldunload ldconfig mdconfig pfctl poweroff swapoff zfs zpool',
      source: generalKnowledge,
    },
    {
      folder: '/usr/sbin',
      tools:
        'adduser arp certctl chown chroot cron daemon diskinfo freebsd-update iostat jail jexec jls makefs mtree ' +
        'pciconf pkg pstat pw pwd_mkdb rtprio sendmail service swapinfo sysrc tcpdump traceroute vipw watch zdump zic',
      source: makefile('usr.sbin'),
    },
    {
      folder: '/usr/bin',
      tools:
        'apply ar at awk b64decode b64encode base64 basename bc bzip2 chpass cksum cmp col colrm column comm ' +
        'compress cpio cut dc diff dirname du env expand false fetch file find finger fmt fold fstat gencat getconf ' +
        'getent getopt grep gzcat gzip head hexdump iconv id install ipcrm ipcs join jot kdump killall ktrace lam ' +
        'last ldd less lex limits locate lockf logger login logname look m4 mail make mesg mkfifo mktemp more nc ' +
        'ncal netstat nice nm nohup pagesize passwd paste patch pr printenv printf ranlib renice rev rs script sed ' +
        'seq size sort split stat stdbuf strings strip su tail tar tee time top touch tput tr true truncate truss ' +
        'tset tsort tty ul uname unexpand uniq units unvis unzip users uudecode uuencode vi vis vmstat w wall wc ' +
        'what whereis which who whois write xargs xz yacc yes zcat zstd',
      source: makefile('usr.bin'),
    },
    {
      folder: '/usr/bin',
      tools:
        'addr2line apropos bsdcat bsdcpio bsdtar bunzip2 bzcat bzegrep bzfgrep bzgrep c++ c++filt c89 c99 cal cc ' +
        'chfn chgrp chsh clang clang++ clear cpp crontab csplit diff3 drill ee egrep ex factor fgrep flex fuser ' +
        'groups gunzip gzexe hd host ld locale localedef lzcat lzma man manpath nawk newgrp nl objcopy objdump od ' +
        'openssl pathchk procstat readelf readlink reset rgrep scp sdiff sftp sockstat ssh ssh-add ssh-agent ' +
        'ssh-keygen ssh-keyscan sum tabs uncompress unlzma unxz unzstd uptime view whatis whoami xzcat xzdiff xzgrep ' +
        'zcmp zdiff zegrep zfgrep zforce zgrep zless zmore znew zstdcat zstdgrep',
      source: generalKnowledge,
    },
    { folder: '/usr/bin', tools: 'pgrep pkill timeout', source: `links to /bin, from ${generalKnowledge}` },
    { folder: '/usr/bin', tools: builtins, source: generalKnowledge },
  ],
  namesakes:
    'adduser arp chfn chsh daemon dmesg fetch fsck getfacl halt ifconfig init iostat jexec ldconfig login mount ' +
    'netstat passwd pkg poweroff reboot route service setfacl shutdown swapoff swapon top umount vipw vmstat watch',
  builtins,
  path: ['/sbin', '/bin', '/usr/sbin', '/usr/bin', '/usr/local/sbin', '/usr/local/bin'],
  // A login also sets BLOCKSIZE=K, which GNU's tools would read as a suffix to print.
  login: { LANG: 'C.UTF-8' },
  locales: ['en_US'],
  files: {
    'os-release': [
      'NAME=FreeBSD',
      'VERSION="15.1-RELEASE"',
      'VERSION_ID="15.1"',
      'ID=freebsd',
      'ANSI_COLOR="0;31"',
      'PRETTY_NAME="FreeBSD 15.1-RELEASE"',
      'CPE_NAME="cpe:/o:freebsd:freebsd:15.1"',
      'HOME_URL="https://FreeBSD.org/"',
      'BUG_REPORT_URL="https://bugs.FreeBSD.org/"\n',
    ].join('\n'),
  },
  groups: { wheel: 0, daemon: 1, kmem: 2, sys: 3, tty: 4, operator: 5, bin: 7, staff: 20, nobody: 65534 },
}
