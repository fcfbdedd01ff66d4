// OpenBSD with its base and comp sets.
import { generalKnowledge, type Layout } from './layout.js'

const baseSet = "OpenBSD's distrib/sets/lists/base/mi of 2026, as the fork IABSD carries it"

export const openbsdLayout: Layout = {
  inventory: [
    {
      folder: '/bin',
      tools:
        '[ cat chgrp chmod cksum cp cpio csh date dd df domainname echo ed eject expr hostname kill ksh ln ls md5 ' +
        'mkdir mt mv pax ps pwd rksh rm rmdir sh sha1 sha256 sha512 sleep stty sync tar test',
      source: baseSet,
    },
    {
      folder: '/sbin',
      tools:
        'chown disklabel dmesg fdisk fsck halt ifconfig init ldattach ldconfig mkfifo mknod mount newfs nologin ' +
        'pfctl ping ping6 reboot route shutdown swapctl swapon sysctl umount vnconfig',
      source: baseSet,
    },
    {
      folder: '/usr/bin',
      tools:
        'apply apropos ar arch at awk b64decode b64encode banner basename bc c++ cal cc chflags chfn chpass chsh ' +
        'clear cmp col colrm column comm compress cpan cpp crontab csplit ctags cut cvs dc diff diff3 dig dirname ' +
        'doas du egrep encrypt env ex expand false fgrep file find finger fmt fold fstat ftp fuser gencat getcap ' +
        'getconf getent getopt grep groups gunzip gzcat gzexe gzip head hexdump host id infocmp install ipcrm ipcs ' +
        'join jot kdump ktrace lam last ld ldd less lndir locale locate logger login logname look m4 machine mail ' +
        'mailx make man mandoc mesg mg mktemp more nc netstat nice nl nm nohup nslookup objcopy od openrsync openssl ' +
        'pagesize passwd paste patch perl perldoc pgrep pkg-config pkill pod2html pod2man pod2text pod2usage ' +
        'podchecker pr printenv printf prove readlink realpath renice reset rev rs scp script sdiff sed seq sftp ' +
        'shar signify size sort split ssh ssh-add ssh-agent ssh-keygen ssh-keyscan stat strings strip su systat tail ' +
        'tee tic time timeout tmux top touch tput tr true ts tset tsort tty ul uname uncompress unexpand uniq units ' +
        'unvis uptime users uudecode uuencode vi view vis vmstat w wall watch wc what whatis whereis which who ' +
        'whoami whois write xargs yes zcat zcmp zdiff zegrep zfgrep zforce zgrep zless zmore znew',
      source: baseSet,
    },
    {
      folder: '/usr/bin',
      tools: 'addr2line as c++filt clang clang++ flex lex objdump ranlib readelf yacc',
      source: `the comp set, from ${generalKnowledge}`,
    },
    {
      folder: '/usr/sbin',
      tools:
        'adduser arp chgrp chown chroot cron groupadd groupdel groupmod iostat mtree pkg_add pkg_delete pkg_info ' +
        'pstat pwd_mkdb rcctl sendmail syspatch tcpdump traceroute useradd userdel usermod vipw zdump zic',
      source: generalKnowledge,
    },
  ],
  namesakes:
    'adduser arp chfn chsh dmesg eject fdisk fsck groupadd groupdel groupmod halt ifconfig init iostat ldattach ' +
    'ldconfig login mount netstat passwd reboot route shutdown swapon top umount useradd userdel usermod vipw ' +
    'vmstat watch',
  path: ['/bin', '/sbin', '/usr/bin', '/usr/sbin', '/usr/local/bin', '/usr/local/sbin'],
  locales: ['en_US'],
  groups: { wheel: 0, daemon: 1, kmem: 2, sys: 3, tty: 4, operator: 5, bin: 7, users: 10, staff: 20, nobody: 32767 },
}
