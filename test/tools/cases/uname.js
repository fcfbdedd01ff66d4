export default {
  'macos': [['uname; uname -r; sw_vers -productVersion', 'Darwin\n25.0.0\n26.0\n']],
  'macos@10.10': [['uname -r', '14.0.0\n']],
  'freebsd': [['uname', 'FreeBSD\n']],
  'solaris': [['uname -sr', 'SunOS 5.10\n']],
}
