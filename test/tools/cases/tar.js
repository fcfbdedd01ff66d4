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
  'openbsd': [
    ['tar --help', false],
    [': >f; tar cJf a f', false, 'tar/no-J'],
    [': >f; tar czf a f; tar xf a', false, 'tar/needs-z'],
    [': >f; tar czf a f; mkdir d; tar -xzf a -C d "f*"; ls d', 'f\n'],
    ['echo a >f; tar cf a f; rm f; tar xOf a; ls', 'a\nf\n', 'tar/O-is-not-stdout'],
    [': >f; tar c f', false, 'tar/default-is-a-tape'],
    [': >f; TAPE=- tar c f | tar tf -', 'f\n'],
    [': >f; echo f >list; tar -cNf - -I list | tar tf -', 'f\n'],
  ],
  'netbsd': [[': >f; tar cvf a f 2>&1', 'a f\n', 'tar/names-go-to-stderr']],
  'illumos': [
    [': >f; tar -cfz a f; mkdir d; tar xf a -C d; ls d', 'f\n'],
    [': >f; tar -c -f a f', false],
    [': >f; tar -C . -cf a f', false, 'tar/letters-in-one-word'],
    [': >f; tar cf a f; tar xOf a', false, 'tar/no-O'],
    [': >f; tar c f', false, 'tar/default-is-a-tape'],
  ],
}
