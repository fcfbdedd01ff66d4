export default {
  illumos: [['isainfo -b; isainfo -k; isainfo', '64\namd64\namd64 i386\n']],
}
