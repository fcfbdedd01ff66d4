export default {
  'macos': [
    ["TZ=EST5EDT date -j -f '%F %Z' '2020-01-02 CET' +%F", false, 'date/knows-only-its-zone'],
    ["TZ=EST5EDT date -j -f '%F %Z' '2020-01-02 EST' +%F", '2020-01-02\n'],
    ['date -j -f %F x 2>&1 | sed 1d', 'date: illegal time format\n'],

    ['date -j 010203042020.05 +%s', '1577934245\n', 'date/year-comes-last'],
    ['date -j -f %T%z 03:04:05+02:00 +%s', false, 'date/offset-has-no-colon'],
    ['TZ=EST5EDT date -r 1583600000 -v+1d +%T; TZ=EST5EDT date -r 1583600000 -v+24H +%T', '11:53:20\n12:53:20\n'],
    ['TZ=EST5EDT date -r 1583600000 -v+mon +%T', '12:53:20\n'],
    ['date -j -f %Y%m%d%H%M%S 202001020304 +%R', '03:04\n'],
    ['date 010100002020', false],
    ['date -r 0 +%F +%T', false],
    ['date -j -f %F +%Y 2020-01-02', '2020\n'],
    ['date --version 2>&1 | grep -c -e -jnRu', '1\n', 'date/no--version'],
  ],
  'macos@12.3': [
    ['date -r 0 -I; ln -s . l; readlink -f l >/dev/null', '1970-01-01\n'],
    ['date +%N', 'N\n', 'date/no-nanoseconds'],
  ],
  'macos@12': [['date -I', false, 'date/no-I']],
  'solaris': [['date +%s', '%s\n', 'date/no-seconds']],
}
