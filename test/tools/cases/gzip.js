export default {
  macos: [
    ['echo a >f; gzip -k9 f; rm f; gunzip f; cat f; gzip <f | gzcat', 'a\na\n'],
    ['echo a >f; GZIP=-k gzip f 2>&1; ls', 'f\nf.gz\n'],
    ['echo a >f; gzip -k f; gzip f 2>&1; echo $?', 'gzip: f.gz already exists -- skipping\n1\n', 'gzip/warns-with-1'],
    [
      ': >f.gz; mkdir d; gzip f.gz d 2>&1 || :',
      'gzip: f.gz already has .gz suffix -- unchanged\ngzip: d is a directory\n',
    ],
    ['gunzip none 2>&1 || :', "gunzip: can't stat: none (none.gz): No such file or directory\n"],
    ['echo plain >f.gz; gzip -t f.gz 2>&1 || gzip -dcf f.gz', 'gzip: f.gz: not in gzip format\nplain\n'],
    ["printf 'a\\0\\n\\\\bc' | gzip -dcf | tr '\\0' 0", 'a0\n\\bc'],
    ['echo a >f; gzip -dcf f', '', 'gzip/needs-four-bytes'],
    ['echo a | gzip -c /dev/stdin', false, 'gzip/only-regular-files'],
    ['echo a | gzip --rsyncable', '', 'gzip/no--rsyncable'],
    ['echo a | gzip >f.gz; gzip -l f.gz | sed 1q', '  compressed uncompressed  ratio uncompressed_name\n'],
    ['gzip --version 2>&1 >/dev/null | cut -c1-10', 'Apple gzip\n'],
  ],
  freebsd: [['echo a | gzip >f.gz; zcat f.gz; zcat f', 'a\na\n']],
  netbsd: [
    ['gzip --version 2>&1', 'NetBSD gzip 20240203\n'],
    ['echo a | gzip --rsyncable 2>/dev/null', ''],
    ['echo a >f; gzip -k f; zcat f.gz', 'a\n'],
  ],
}
