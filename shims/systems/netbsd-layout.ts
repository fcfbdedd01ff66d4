// NetBSD with its base, comp and text sets.
import { generalKnowledge, type Layout } from './layout.js'

const baseSet = "NetBSD's distrib/sets/lists/base/mi, 1.1397 of October 2026"

export const netbsdLayout: Layout = {
  inventory: [
    {
      folder: '/bin',
      tools:
        '[ cat chgrp chmod cp cpio csh date dd df domainname echo ed expr getfacl hostname kill ksh ln ls mkdir mt ' +
        'mv pax ps pwd rm rmdir setfacl sh sleep stty sync tar test',
      source: baseSet,
    },
    {
      folder: '/sbin',
      tools:
        'blkdiscard chown disklabel dmesg fdisk fsck gpt halt ifconfig init mknod modload modstat modunload mount ' +
        'newfs nologin ping ping6 poweroff reboot route shutdown swapctl swapon sysctl umount zfs zpool',
      source: baseSet,
    },
    {
      folder: '/usr/bin',
      tools:
        'apply apropos at awk banner base64 basename bc bunzip2 bzcat bzip2 cal chflags chfn chgrp chpass chsh cksum ' +
        'clear cmp col colrm column comm compress cpio cpp crontab csplit ctags cut dc diff diff3 dig dirname du ' +
        'egrep eject env ex expand false fgrep file fincore find finger flock fmt fold fstat ftp gencat getconf ' +
        'getent getopt grep groups gunzip gzcat gzexe gzip head hexdump host iconv id infocmp install ipcrm ipcs ' +
        'join jot kdump ktrace ktruss lam last ld ldd less locale locate logger login logname look lzcat lzma m4 ' +
        'machine mail mailx make man mandoc md5 mesg mkfifo mktemp more nc netstat newgrp nice nl nohup nslookup od ' +
        'openssl pagesize passwd paste patch pathchk pgrep pkill pmap pr printenv printf pwait readlink realpath ' +
        'renice reset rev rmd160 rs scp script sdiff sed seq sftp sha1 sha256 sha384 sha512 shar shlock shuffle ' +
        'sockstat sort split sqlite3 ssh ssh-add ssh-agent ssh-keygen ssh-keyscan stat su sum systat tabs tac tail ' +
        'tar tee tic time timeout tmux top touch tput tr true tset tty ul uname uncompress unexpand uniq units ' +
        'unlzma unvis unxz unzip unzstd uptime users uudecode uuencode uuidgen vi view vis vmstat w wall wc what ' +
        'whatis whereis which who whoami whois write xargs xz xzcat yes zcat zcmp zdiff zegrep zfgrep zforce zgrep ' +
        'zless zmore znew zstd zstdcat zstdgrep',
      source: baseSet,
    },
    {
      folder: '/usr/bin',
      tools:
        'addr2line ar as c++ c++filt c89 c99 cc flex g++ gcc gcov gettext lex msgfmt nm objcopy objdump ranlib ' +
        'readelf size strings strip tsort yacc',
      source: `the comp set, from ${generalKnowledge}`,
    },
    {
      folder: '/usr/sbin',
      tools:
        'arp chown chroot cron groupadd groupdel groupmod iostat link mtree pkg_add pkg_delete pkg_info pstat ' +
        'pwd_mkdb sendmail service tcpdump traceroute unlink useradd userdel usermod vipw zdump zic',
      source: generalKnowledge,
    },
  ],
  namesakes:
    'arp blkdiscard chfn chsh dmesg eject fdisk fincore fsck getfacl groupadd groupdel groupmod halt ifconfig ' +
    'init iostat login mount netstat passwd pmap poweroff reboot route service setfacl shutdown swapon top ' +
    'umount useradd userdel usermod vipw vmstat',
  packagePrefix: '/usr/pkg',
  path: [
    '/bin',
    '/sbin',
    '/usr/bin',
    '/usr/sbin',
    '/usr/pkg/bin',
    '/usr/pkg/sbin',
    '/usr/local/bin',
    '/usr/local/sbin',
  ],
  locales: ['en_US'],
  files: { release: 'NetBSD 11.0/amd64\n' },
  groups: { wheel: 0, daemon: 1, kmem: 2, sys: 3, tty: 4, operator: 5, bin: 7, staff: 20, nobody: 39, users: 100 },
}
