// Calls with known answers. A row is the arguments, then the output or a pattern for the complaint, then perhaps the environment.
const newYork = { TZ: 'EST5EDT,M3.2.0,M11.1.0' }
const withoutFiles = TZ => ({ TZ, TZDIR: '/nonexistent' })
const refused = pattern => new RegExp(`^date \\(shport's polyfill\\): .*${pattern}`)

export const files = { 'dates': '2020-01-02\nnonsense\n@5\n', 'stamp': '', '77': '', 'short-zone': 'TZif2' }
export const modificationTime = 1_577_934_245.25

export const rows = [
  [['-d@0'], 'Thu Jan  1 00:00:00 UTC 1970'],
  [['-d@-0.25', '+%s %N %3N %-N'], '-1 750000000 750 750000000'],
  [['-d@0', '+\xff%%\xe9%^\xe9%'], '\xff%\xe9%^\xe9%'],
  [['+%F', '--da', '2020-01-31 +1 month'], '2020-03-02'],
  [['-d', '12345-01-02', '+%F'], '+12345-01-02'],
  [['--univ', '-Rd@0'], 'Thu, 01 Jan 1970 00:00:00 +0000', newYork],
  [['-d@0', '-Im'], '1969-12-31T19:00-05:00', newYork],
  [['-r', 'stamp', '--rfc-3339=ns'], '2020-01-02 03:04:05.250000000+00:00'],
  [['-r', '77', '+%s'], '1577934245'],
  [['-r', '78', '+%s'], '78'],
  [['-d', '2021-11-07 1:30', '+%Z'], 'EDT', newYork],
  [['-d', '2021-03-14 2:30'], /^date: invalid date '2021-03-14 2:30'\n$/, newYork],
  [['-r', 'missing'], /^date: missing: No such file or directory\n$/],
  [['-f', '.'], /^date: \.: /],
  [['-d@0', '-r', 'stamp'], /mutually exclusive/],
  [['-R', '+%F'], /multiple output formats/],
  [['-Iweeks'], /invalid argument 'weeks'/],
  [['-d'], /requires an argument/],

  [['-r0', '+%+|%v|%%v'], 'Thu Jan  1 00:00:00 UTC 1970| 1-Jan-1970|%v'],
  [['-r1583600000', '-v+1d', '+%T'], '11:53:20', newYork],
  [['-r1583600000', '-v+mon', '+%T'], '12:53:20', newYork],
  [['-r1613356200', '-v+mar', '-v+0d', '+%F %T'], '2021-03-14 22:30:00', newYork],
  [['-r1613287800', '-v+mar', '+%F %T'], '2021-03-14 03:30:00', newYork],
  [['-r1633584600', '-v+nov', '+%F %T %Z'], '2021-11-07 01:30:00 EDT', newYork],
  [['-jn', '202001020304.05', '+%s'], '1577934245'],
  [['-jf', '%F %T %Z', '2020-07-01 12:00:00 EDT', '+%s'], '1593619200', newYork],
  [['-jf', '%F %T %Z', '2020-07-01 12:00:00 EDT', '+%s'], /Failed conversion/],
  [['-jf', '%F', '0020-01-02', '+%F'], '0020-01-02'],

  [['-d@1600000000', '+%H %Z'], '14 CEST', withoutFiles('Europe/Paris')],
  [['-d', '2020-01-02 9:00', '+%s %Z'], '1577923200 JST', withoutFiles(':Asia/Tokyo')],
  [['-d@1600000000', '+%H %z'], '15 +0300', withoutFiles('Europe/Istanbul')],
  [['-d@1600000000', '+%Z'], refused('abbreviation'), withoutFiles('Europe/Istanbul')],
  [['-d@1600000000', '+%Z'], refused('abbreviation'), withoutFiles('Asia/Colombo')],
  [['-d@1600000000', '+%H %Z'], '08 EDT', withoutFiles('EST5EDT')],
  [['-d@0', '+%H %Z'], '00 UTC', withoutFiles('Etc/UTC')],
  [['-d@0', '+%H %Z'], '00 PST', withoutFiles('PST')],
  [['-d@0', '+%H %Z'], '00 Nowhere', withoutFiles('Nowhere/Land')],

  [['-s', '2020-01-02'], refused('set the clock')],
  [['010203042020'], refused('set the clock')],
  [['-f', '%F', '2020-01-02'], refused('set the clock')],
  [['-d@0', '-v+1d'], refused('does not go with')],
  [['--debug'], refused('not supported')],
  [['-Q'], refused('Q')],
  [['-d@60000000000000000'], refused('out of range')],
  [[], refused('malformed'), { TZ: 'AAA3BBB,M13' }],
  [[], refused('cut short'), { TZ: 'short-zone', TZDIR: '.' }],
]
