// Alpine's base image.
import type { Layout, Stock } from './layout.js'

export const image = 'a listing of the image alpine:3.23.3 (2026)'
const appletList = `the applets in ${image}, in the folders that BusyBox 1.37.0 and aports' patches give them`

const applets: readonly Stock[] = [
  {
    folder: '/bin',
    tools:
      'arch ash base64 bbconfig cat chattr chgrp chmod chown cp date dd df dmesg dnsdomainname dumpkmap echo ' +
      'egrep false fatattr fdflush fgrep fsync getopt grep gunzip gzip hostname ionice iostat ipcalc kbd_mode ' +
      'kill link linux32 linux64 ln login ls lsattr lzop makemime mkdir mknod mktemp more mount mountpoint mpstat ' +
      'mv netstat nice pidof ping ping6 pipe_progress printenv ps pwd reformime rev rm rmdir run-parts sed ' +
      'setpriv setserial sh sleep stat stty su sync tar touch true umount uname usleep watch zcat',
    source: appletList,
  },
  {
    folder: '/sbin',
    tools:
      'acpid adjtimex arp blkdiscard blkid blockdev depmod fbsplash fdisk findfs fsck fstrim getty halt hwclock ' +
      'ifconfig ifdown ifenslave ifup init inotifyd insmod ip ipaddr iplink ipneigh iproute iprule iptunnel klogd ' +
      'loadkmap logread losetup lsmod mdev mkdosfs mkfs.vfat mkswap modinfo modprobe nameif nologin pivot_root ' +
      'poweroff raidautorun reboot rmmod route setconsole slattach swapoff swapon switch_root sysctl syslogd ' +
      'tunctl udhcpc vconfig watchdog zcip',
    source: appletList,
  },
  {
    folder: '/usr/bin',
    tools:
      '[ [[ awk basename bc beep bunzip2 bzcat bzip2 cal chvt cksum clear cmp comm cpio crontab cryptpw cut dc ' +
      'deallocvt diff dirname dos2unix du eject env expand expr factor fallocate find flock fold free fuser ' +
      'groups hd head hexdump hostid id install ipcrm ipcs killall last less logger lsof lsusb lzcat lzma lzopcat ' +
      'md5sum mesg microcom mkfifo mkpasswd nc nl nmeter nohup nproc nsenter nslookup od openvt passwd paste ' +
      'pgrep pkill pmap printf pscan pstree pwdx readlink realpath renice reset resize seq setkeycodes setsid ' +
      'sha1sum sha256sum sha3sum sha512sum showkey shred shuf sort split strings sum tac tail tee test time ' +
      'timeout top tr traceroute traceroute6 tree truncate tty ttysize udhcpc6 unexpand uniq unix2dos unlink ' +
      'unlzma unlzop unshare unxz unzip uptime uudecode uuencode vi vlock volname wc wget which who whoami whois ' +
      'xargs xxd xzcat yes',
    source: appletList,
  },
  {
    folder: '/usr/sbin',
    tools:
      'add-shell addgroup adduser arping brctl chpasswd chroot crond delgroup deluser ether-wake fbset killall5 ' +
      'loadfont nanddump nandwrite nbd-client ntpd partprobe rdate rdev readahead remove-shell rfkill sendmail ' +
      'setfont setlogcons',
    source: appletList,
  },
]

export const alpineLayout: Layout = {
  inventory: [
    ...applets,
    { folder: '/bin', tools: 'busybox', source: image },
    { folder: '/sbin', tools: 'apk ldconfig', source: image },
    { folder: '/usr/bin', tools: 'getconf getent iconv ldd scanelf ssl_client', source: image },
  ],
  namesakes: 'add-shell addgroup adduser apk chpasswd delgroup deluser ldconfig remove-shell',
  packagePrefix: '/usr',
  binPackages: 'bash grep gzip mksh sed tar zsh',
  path: ['/usr/local/sbin', '/usr/local/bin', '/usr/sbin', '/usr/bin', '/sbin', '/bin'],
  // musl takes any name for a locale.
  locales: ['en_US'],
  folders: ['/etc/apk'],
  sharedFiles: 'apk hostname mtab',
  files: {
    'alpine-release': '3.23.3\n',
    'issue': 'Welcome to Alpine Linux 3.23\n',
    'os-release': [
      'NAME="Alpine Linux"',
      'ID=alpine',
      'VERSION_ID=3.23.3',
      'PRETTY_NAME="Alpine Linux v3.23"',
      'HOME_URL="https://alpinelinux.org/"',
      'BUG_REPORT_URL="https://gitlab.alpinelinux.org/alpine/aports/-/issues"\n',
    ].join('\n'),
  },
  groups: { root: 0, bin: 1, daemon: 2, wheel: 10, nobody: 65534 },
}
