export default {
  'macos': [
    [': >f; tar -cf a.tar --no-mac-metadata f; tar tf a.tar', 'f\n'],
    ['tar --sort=name -cf a.tar .', false, 'tar/no--sort'],
    ['tar --mtime=2020-01-01 -cf a.tar .', false, 'tar/no--mtime'],
    [': >f; tar cf a.tar f --exclude g', false, 'getopt/stops-at-operand'],
    ['mkdir d; : >d/g; : >f; tar cf a.tar f -C d g && tar tf a.tar', 'f\ng\n'],
    [': >f; tar cf a.tar f; tar xvf a.tar 2>err; cat err', 'x f\n', 'tar/names-go-to-stderr'],
    [': >f; tar cf a.tar f; tar xkf a.tar; echo $?', '0\n'],
    ['tar tf none 2>&1; echo $?', "tar: Error opening archive: Failed to open 'none'\n1\n"],
  ],
  'macos@12.3': [
    ['tar --owner=0 -cf a.tar .', false, 'tar/no--owner'],
    ['tar --version', 'bsdtar 3.5.1 - libarchive 3.5.1\n'],
  ],
  'solaris': [
    ['tar czf a.tgz .', false, 'tar/no-z'],
    [': >f; echo f >list; tar cf a.tar -I list; tar tf a.tar', 'f\n'],
  ],
}
