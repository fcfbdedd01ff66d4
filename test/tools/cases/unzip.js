import { emptyZip } from '../empty-zip.js'

// It holds f, whose text is "a", dated 2 January 2020.
const member = '0a000000000080182250' + '43beb7e8010000000100000001000000'
const bytes = `504b0304${member}6661504b01021e03${member}000000000000 0000a481 00000000 66504b05060000000001000100 2f000000 20000000 0000`
const zip = `perl -e 'print pack "H*", "${bytes.replaceAll(' ', '')}"' >a.zip`

export default {
  freebsd: [
    [`${emptyZip}; unzip -Z1 e.zip`, '', 'unzip/Z-only-lists-names'],
    [`${emptyZip}; unzip -Z e.zip`, false],
    [`${zip}; unzip a.zip -d x/y; cat x/y/f`, 'Archive:  a.zip\n extracting: x/y/f\na'],
    [`${zip}; unzip -p - <a.zip; unzip a.zip -qx f; ls`, 'aa.zip\n'],
    [`${zip}; unzip -q a.zip none 2>/dev/null; echo $?; unzip -q a; echo $?`, '0\n1\n', 'unzip/is-libarchives'],
    [
      `${zip}; unzip -l a.zip`,
      'Archive:  a.zip\n  Length     Date   Time    Name\n --------    ----   ----    ----\n        1  01-02-20 03:04   f\n',
    ],
  ],
}
