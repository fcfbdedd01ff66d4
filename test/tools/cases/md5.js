const raw = String.raw
const digestOfA = '0cc175b9c0f1b6a831c399e269772661'

export default {
  'macos': [
    ['md5 -s a', `${digestOfA}\n`],
    ['printf a | md5 -p', `a${digestOfA}\n`],
    [
      'printf a >f; md5 f; md5 -r f; md5 -q f; md5 <f',
      `MD5 (f) = ${digestOfA}\n${digestOfA} f\n${digestOfA}\n${digestOfA}\n`,
    ],
    ['printf a | md5 -q -', `${digestOfA}\n`],
    [
      'printf a >f; md5 -c 0CC175B9C0F1B6A831C399E269772661 f && md5 -c 0 f; echo $?',
      `MD5 (f) = ${digestOfA}\nMD5 (f) = ${digestOfA} [ Failed ]\n2\n`,
    ],
    ["md5 'a b' 2>&1; echo $?", 'md5: a b: No such file or directory\n1\n'],
    ['printf a | sha384 | cut -c1-8', '54a59b9f\n'],
    ['printf a >f; md5sum f | md5sum -c', false, 'md5/c-needs-an-operand'],
    ['printf a >f; md5sum f | md5sum -c -; md5 f | md5sum -c -', 'f: OK\nf: OK\n'],
    [
      'printf a >f; md5sum f >list; echo >>f; md5sum -c list 2>&1; echo $?',
      'f: FAILED\nmd5sum: WARNING: 1 computed checksum did NOT match\n1\n',
    ],
    ['echo junk | sha256sum -c -', '', 'md5/c-passes-an-empty-list'],
    ['echo junk | sha256sum --strict -c -', false],
    ['printf a | md5sum >list; printf a | md5sum -c list', false, 'md5/c-lists-no-standard-input'],
    [raw`printf a >'x\y'; md5sum 'x\y'; md5sum -b <'x\y'`, `${digestOfA}  x\\y\n${digestOfA} *-\n`],
    ['md5sum --version', 'md5sum (Darwin) 1.0\n'],
  ],
  'macos@10.10': [['md5 -s a', `MD5 ("a") = ${digestOfA}\n`, 'md5/s-prints-a-label']],
  'macos@14': [
    ['printf a >f; md5 -c 0 f', false, 'md5/no-c'],
    ['md5 -q -s a -s a', `${digestOfA}\n${digestOfA}\n`],
  ],
  'freebsd': [
    ['printf a | rmd160', '0bdc9d2d256b3ee9daae347be6f4dc835a467ffe\n'],
    ['sha512t256 -s a | cut -c1-8', '455e5188\n'],
    ["printf a >'x*'; md5sum 'x*' | tee list; md5sum --quiet -c list", `${digestOfA}  x\\*\n`, 'md5/escapes-names'],
  ],
  'openbsd': [
    ['printf a | md5', '0cc175b9c0f1b6a831c399e269772661\n'],
    [
      'printf a >f; md5 f; md5 -r f; md5 -q f',
      'MD5 (f) = 0cc175b9c0f1b6a831c399e269772661\n0cc175b9c0f1b6a831c399e269772661 f\n0cc175b9c0f1b6a831c399e269772661\n',
    ],
    ['md5 -s a', 'MD5 ("a") = 0cc175b9c0f1b6a831c399e269772661\n'],
    ['echo a >f; sha256 f >list; sha256 -c list', '(SHA256) f: OK\n'],
    ['echo a >f; sha256 f >list; echo b >f; sha256 -c list; echo $?', '(SHA256) f: FAILED\n1\n'],
  ],
  'netbsd': [
    ['printf a >f; md5 -n f', '0cc175b9c0f1b6a831c399e269772661 f\n'],
    ['md5 -r /dev/null', false, 'md5/no-r'],
    ['echo a >f; sha1 f | sha1 -c', ''],
  ],
  'illumos': [
    ['printf a | digest -a md5', '0cc175b9c0f1b6a831c399e269772661\n'],
    ['printf a >f; digest -v -a md5 f', 'md5 (f) = 0cc175b9c0f1b6a831c399e269772661\n'],
    [
      'printf a >f; digest -a md5 f f',
      '(f) = 0cc175b9c0f1b6a831c399e269772661\n(f) = 0cc175b9c0f1b6a831c399e269772661\n',
    ],
    ['digest -a md5 nope', false],
  ],
}
