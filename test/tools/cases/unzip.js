import { emptyZip } from '../empty-zip.js'

// It holds f, whose text is "a", dated 2 January 2020.
const member = '0a00 0000 0000 8018 2250 43beb7e8 01000000 01000000 0100 0000'
const records = [
  `504b0304 ${member} 66 61`,
  `504b0102 1e03 ${member} 0000 0000 0000 0000a481 00000000 66`,
  '504b0506 0000 0000 0100 0100 2f000000 20000000 0000',
]
const zip = `perl -e 'print pack "H*", "${records.join('').replaceAll(' ', '')}"' >a.zip`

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
