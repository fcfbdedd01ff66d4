const raw = String.raw

export default {
  macos: [
    ['env echo -e a', '-e a\n', 'echo/program-prints-options'],
    [raw`env echo -n 'a\tb'`, 'a\\tb'],
    [raw`env echo 'a\cb' c`, 'a', 'echo/program-reads-backslashes'],
  ],
  freebsd: [[raw`env echo 'a\c' 'b\c'`, 'a\\c b']],
  solaris: [[raw`env echo -n 'a\tb\0101'`, '-n a\tbA\n', 'echo/program-prints-options']],
  openbsd: [[raw`env echo -e 'a\c'`, '-e a\\c\n', 'echo/program-prints-options']],
  illumos: [[raw`env echo -n 'a\tb'`, '-n a\tb\n', 'echo/program-reads-backslashes']],
}
