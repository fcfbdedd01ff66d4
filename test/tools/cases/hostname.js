export default {
  'macos': [
    ['n=$(uname -n); test "$(hostname) $(hostname -f) $(hostname -s)" = "$n $n ${n%%.*}"', ''],
    ['hostname -I', false, 'hostname/no-I'],
    ['hostname -sd', false],
  ],
  'macos@11': [['hostname -d', false, 'hostname/no-d']],
  'freebsd': [['n=$(uname -n); test "$(hostname -d)" = "${n#*.}"', '']],
  'openbsd': [['hostname -f', false, 'hostname/no-f']],
}
