// A stock macOS with the Command Line Tools.
import { generalKnowledge, type Layout } from './layout.js'
import { fileCmds, patchCmds, shellCmds, textCmds } from './sources.js'

const projects = "the folders and install scripts of Apple's shell_cmds, text_cmds, file_cmds, adv_cmds and system_cmds"
const builtins = 'alias bg cd command fc fg getopts hash jobs read type ulimit umask unalias wait'

export const macosLayout: Layout = {
  inventory: [
    {
      folder: '/bin',
      tools:
        '[ bash cat chmod cp csh date dd df echo ed expr hostname kill ksh link ln ls mkdir mv pax ps pwd rm rmdir ' +
        'sh sleep stty sync tcsh test unlink wait4path zsh',
      source: projects,
    },
    { folder: '/bin', tools: 'launchctl', source: generalKnowledge },
    { folder: '/bin', tools: 'dash', releases: '>=10.15', isPackagedToo: true, source: generalKnowledge },
    { folder: '/bin', tools: 'realpath', releases: '>=13', source: shellCmds('realpath') },
    { folder: '/sbin', tools: 'dmesg halt md5 mknod nologin reboot shutdown', source: projects },
    { folder: '/sbin', tools: 'fsck ifconfig mount newfs_hfs pfctl ping ping6 route umount', source: generalKnowledge },
    {
      folder: '/sbin',
      tools: 'md5sum sha1 sha1sum sha224 sha224sum sha256 sha256sum sha384 sha384sum sha512 sha512sum',
      releases: '>=15',
      source: textCmds('md5'),
    },
    {
      folder: '/usr/sbin',
      tools: 'chown chroot iostat mkfile mtree nvram purge sysctl vipw zdump zic',
      source: projects,
    },
    {
      folder: '/usr/sbin',
      tools:
        'arp cron diskutil dseditgroup installer ioreg lsof netstat networksetup pkgutil screencapture scutil ' +
        'sendmail softwareupdate spctl sysadminctl system_profiler systemsetup tcpdump traceroute visudo',
      source: generalKnowledge,
    },
    {
      folder: '/usr/bin',
      tools:
        'apply arch at banner base64 basename bzegrep bzfgrep bzgrep chflags chfn chgrp chpass chsh cksum col colrm ' +
        'column comm compress csplit cut dirname du egrep env expand false fgrep find finger fmt fold gencat getconf ' +
        'getopt grep groups gunzip gzcat gzexe gzip head hexdump hostinfo id install ipcrm ipcs join jot killall lam ' +
        'last locale localedef locate login logname look machine memory_pressure mkfifo mktemp newgrp nice nl nohup ' +
        'od pagesize passwd paste pathchk pgrep pkill pr printenv printf readlink renice rev rs script sed seq shar ' +
        'shlock sort split stat su sum tabs tail tee time touch tr true tty ul uname uncompress unexpand uniq unvis ' +
        'uptime users uudecode uuencode vis vm_stat w wc what whereis which who whoami whois xargs xattr yes zcat ' +
        'zcmp zdiff zegrep zfgrep zforce zgrep zless zmore znew',
      source: projects,
    },
    { folder: '/usr/bin', tools: builtins, source: shellCmds('xcodescripts/builtins.txt') },
    { folder: '/usr/bin', tools: 'cmp diff diff3 patch sdiff', source: patchCmds('and its forerunners') },
    {
      folder: '/usr/bin',
      tools: 'awk bc bsdtar bunzip2 bzcat bzip2 curl file iconv less nc perl rsync ruby sudo tar unzip zip zipinfo',
      source: "the projects in Apple's distribution-macOS, release.json",
    },
    {
      folder: '/usr/bin',
      tools:
        'apropos bzcmp bzdiff bzless bzmore cal clear cpio crontab dc dig ex expect funzip fuser gem host infocmp ' +
        'irb json_pp logger mail man manpath mesg more nano ncal nslookup openssl perldoc pod2man pod2text prove ' +
        'reset scp screen sftp shasum sqlite3 ssh ssh-add ssh-agent ssh-keygen ssh-keyscan tclsh tic top tput tset ' +
        'tsort units uuidgen vi view vim vimdiff wall whatis write xmllint xsltproc xxd zipgrep ' +
        'afplay caffeinate codesign csrutil defaults ditto dscacheutil dscl dsmemberutil hdid hdiutil log mdfind ' +
        'mdls open osascript pbcopy pbpaste plutil pmset sandbox-exec say security sips sw_vers textutil tmutil ' +
        'xcode-select xcodebuild xcrun',
      source: generalKnowledge,
    },
    {
      folder: '/usr/bin',
      tools:
        'ar as bison c++ c++filt c89 c99 cc clang clang++ cpp ctags flex g++ gcc gcov git git-receive-pack ' +
        'git-shell git-upload-archive git-upload-pack gnumake install_name_tool ld lex lipo m4 make nm objdump otool ' +
        'ranlib size strings strip swift yacc',
      source: `the Command Line Tools, from ${generalKnowledge}`,
    },
    { folder: '/usr/bin', tools: 'pip3 python3', releases: '>=10.15', isPackagedToo: true, source: generalKnowledge },
    { folder: '/usr/bin', tools: 'python', releases: '<12.3', isPackagedToo: true, source: generalKnowledge },
    { folder: '/usr/bin', tools: 'lockf', releases: '>=13', source: shellCmds('lockf') },
    { folder: '/usr/bin', tools: 'truncate', releases: '>=13', source: fileCmds('truncate') },
    { folder: '/usr/bin', tools: 'b64decode b64encode', releases: '>=14', source: textCmds('bintrans') },
    { folder: '/usr/bin', tools: 'stdbuf', releases: '>=15', source: shellCmds('stdbuf') },
    { folder: '/usr/bin', tools: 'jq', releases: '>=15', isPackagedToo: true, source: textCmds('jq') },
  ],
  namesakes:
    'arp chfn chsh dmesg fsck halt ifconfig installer iostat log login mount netstat open passwd reboot route say ' +
    'security shutdown swift top umount vipw',
  builtins,
  path: ['/usr/local/bin', '/usr/bin', '/bin', '/usr/sbin', '/sbin'],
  locales: ['en_US'],
  privateFolders: ['/etc', '/tmp', '/var'],
  temporaryFolders: '/var/folders',
  folders: ['/Applications', '/Library', '/System', '/Users', '/Volumes'],
  groups: { wheel: 0, daemon: 1, kmem: 2, sys: 3, tty: 4, operator: 5, staff: 20, admin: 80, nobody: 65534 },
  usersGroups: ['staff', 'admin'],
}
