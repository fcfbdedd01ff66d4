export default {
  'macos': [
    ['uname; uname -r; sw_vers -productVersion', 'Darwin\n25.0.0\n26.0\n'],
    ['uname -ap | sed "s/.* x86/x86/"; uname -os', 'x86_64 i386\nDarwin\n'],
    ['UNAME_SYSNAME=A UNAME_r=1 uname -sr', 'A 1\n'],
    ['uname x', false],
    ['sw_vers', 'ProductName:\t\tmacOS\nProductVersion:\t\t26.0\nBuildVersion:\t\t25A354\n'],
    ['arch; machine', 'i386x86_64h', 'arch/names-the-family'],
    ['arch -x86_64 echo a; arch -arch x86_64 sh -c "exit 3"; echo $?', 'a\n3\n'],
    ['arch -arm64 true; echo $?; arch -vax true; echo $?', '125\n1\n'],
  ],
  'macos@12.3': [
    ['uname -o', false, 'uname/no-o'],
    ['sw_vers -buildVersion; echo $?', '125\n'],
  ],
  'macos@10.10': [['uname -r; sw_vers | head -n 1', '14.0.0\nProductName:\tMac OS X\n']],
  'freebsd': [
    ['uname; uname -UKi', 'FreeBSD\nGENERIC 1501000 1501000\n'],
    ['UNAME_m=i386 uname -m', 'i386\n'],
    ['freebsd-version; freebsd-version -ku', '15.1-RELEASE\n'.repeat(3)],
    ['freebsd-version -x', false, 'freebsd-version/no-x'],
  ],
  'openbsd': [
    ['uname -srm', 'OpenBSD 7.9 amd64\n'],
    ['uname -o', false, 'uname/no-o'],
  ],
  'netbsd': [['uname -sr; uname -mp', 'NetBSD 11.0\namd64 x86_64\n']],
  'illumos': [['uname -so; uname -a | cut -d " " -f 3,5-', 'SunOS illumos\n5.11 i86pc i386 i86pc\n']],
  'solaris': [['uname -sr', 'SunOS 5.10\n']],
}
