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
  'openbsd': [
    ['date -d @0', false, 'date/no-d'],
    ['date -R', false, 'date/no-R'],
    ['touch f; date -r f', false, 'date/r-takes-only-seconds'],
    ['date -r 86400 +%F%N', '1970-01-02N\n', 'date/no-nanoseconds'],
    ['date -j -f %F 2020-02-03 +%d', '03\n'],
    ['date -v+1d', false, 'date/no-v'],
  ],
  'netbsd': [
    ['date -d @86400 +%F', '1970-01-02\n'],
    ["date -d '2020-01-01 1 day ago' +%F", '2019-12-31\n'],
    ['date -R -r 0', 'Thu, 1 Jan 1970 00:00:00 +0000\n'],
    ['date -I', false, 'date/no-I'],
    ['date -r 0 +%:z', ':z\n', 'date/no-gnu-conversions'],
  ],
  'illumos': [
    ['date -d @0', false, 'date/no-d'],
    ['date -u -r 0 +%Z', 'GMT\n', 'date/u-says-GMT'],
    ['date -r 5 +%s.%N.%3N', '5.000000000.3N\n', 'date/no-width-for-nanoseconds'],
  ],
}
