// What a Linux system has before anything is installed. A system with an inventory lacks all of this that it does not
// list. Names that every Unix has, such as cat, are left out.

/** Scripts call these in the belief that every system has them. */
export const everydayPrograms = [
  // coreutils
  'arch b2sum base32 base64 basenc dircolors factor hostid md5sum nproc numfmt ptx realpath sha1sum sha224sum',
  'sha256sum sha384sum sha512sum shred shuf stdbuf tac timeout truncate',
  // util-linux
  'chrt fallocate findmnt flock hardlink hd ionice lsblk lscpu mcookie mountpoint namei prlimit setsid taskset',
  // procps and psmisc
  'free fuser pidof pidwait pmap pstree pwdx vmstat watch',
  // libc, iproute2 and net-tools
  'getent ldd ip ss dnsdomainname',
  // What distributions add
  'envsubst gawk mawk nawk rgrep run-parts tempfile wget',
].join(' ')

/** A script that calls one of these knows that it is on Linux. */
export const linuxOnlyPrograms = [
  // coreutils
  'chcon dir md5sum.textutils pinky runcon vdir',
  // util-linux
  'addpart agetty blkdiscard blkid blkzone blockdev cfdisk chcpu chmem choom ctrlaltdel delpart eject fincore findfs',
  'fsfreeze fstrim hwclock i386 ipcmk isosize lastb ldattach linux32 linux64 losetup lsfd lsipc lsirq lslocks',
  'lslogins lsmem lsns mkfs mkswap nsenter partx pivot_root readprofile rename.ul resizepart rtcwake runuser',
  'scriptlive scriptreplay setarch setpriv setterm sfdisk sulogin swaplabel swapoff swapon switch_root uclampset',
  'unshare utmpdump wdctl wipefs x86_64 zramctl',
  // procps, psmisc and kmod
  'depmod insmod killall5 lsmod modinfo modprobe peekfd prtstat pslog rmmod skill slabtop snice tload',
  // libc and libcap
  'capsh getcap getpcaps iconvconfig ld.so ldconfig locale-gen pldd setcap tzselect update-locale',
  // File systems and the network
  'badblocks chattr debugfs dumpe2fs e2fsck e2label filefrag getfacl lsattr mke2fs mkfs.ext2 mkfs.ext3 mkfs.ext4',
  'resize2fs setfacl tune2fs bridge ctstat iptables lnstat nisdomainname nstat routel rtstat tc ypdomainname',
  // Accounts
  'addgroup adduser chage chgpasswd chpasswd delgroup deluser expiry faillog gpasswd groupadd groupdel groupmod',
  'lastlog newusers sg useradd userdel usermod',
  // systemd, and what came before it
  'busctl coredumpctl hostnamectl init invoke-rc.d journalctl localectl loginctl networkctl poweroff resolvectl',
  'runlevel service start-stop-daemon systemctl systemd systemd-analyze systemd-cat systemd-detect-virt',
  'systemd-escape systemd-notify systemd-path systemd-run systemd-sysusers systemd-tmpfiles telinit timedatectl',
  'udevadm update-rc.d',
  // Package managers, and what names or serves a distribution
  'add-apt-repository apk apt apt-cache apt-cdrom apt-config apt-get apt-key apt-mark aptitude debconf',
  'debconf-set-selections dnf dpkg dpkg-architecture dpkg-deb dpkg-divert dpkg-query dpkg-reconfigure emerge pacman',
  'rpm snap yum zypper editor ischroot lsb_release pager savelog select-editor sensible-browser sensible-editor',
  'sensible-pager update-alternatives update-ca-certificates xdg-open',
  // Scripts take its presence to mean that envsubst is there.
  'gettext.sh',
].join(' ')

/** The entries of /etc by which scripts know Linux, or a distribution. */
export const linuxFiles = [
  'os-release lsb-release debian_version redhat-release fedora-release centos-release system-release arch-release',
  'alpine-release gentoo-release SuSE-release issue issue.net machine-id hostname timezone mtab',
  'apt dpkg dnf yum.repos.d pacman.conf apk systemd init.d',
].join(' ')

const startedByPath = [
  // GnuPG's parts
  /^(?:gpg-agent|gpg-connect-agent|gpgconf|gpgsm|dirmngr|pinentry.*)$/,
  /^(?:dbus-daemon|dbus-launch|fusermount3?|newuidmap|newgidmap|ssh-askpass|xauth|xkbcomp)$/,
  // fakeroot joins this name to a folder's.
  /^faked-(?:sysv|tcp)$/,
  // gcc plays the system's cc, which must work with the system's folders alone on PATH.
  /^as$/,
  // An interpreter or compiler knows itself by its full name, as python3.11 or x86_64-linux-gnu-gcc.
  /\d\.\d|-linux-/,
]

/** Whether compiled programs start this one by the path that the host has it at. It then stays there too. */
export function isStartedByPath(name: string): boolean {
  return startedByPath.some(pattern => pattern.test(name))
}
