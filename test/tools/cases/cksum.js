export default {
  macos: [
    [
      'printf a >f; cksum f; cksum -o 1 f; cksum -o 2 <f; cksum -o 3 <f',
      '1220704766 1 f\n97 1 f\n97 1\n3904355907 1\n',
    ],
    ['printf ab | sum', '32914 1\n', 'sum/other-output'],
    ['echo a | sum -r', false, 'sum/takes-no-options'],
    ['echo a | cksum -a md5', false, 'cksum/no-a'],
  ],
  solaris: [
    ['printf a | cksum', '1220704766\t1\n', 'cksum/separates-with-tabs'],
    ['printf ab | sum; printf a | sum -r', '195 1\n00097      1\n'],
  ],
  openbsd: [
    ['printf a | cksum -a md5', '0cc175b9c0f1b6a831c399e269772661\n'],
    ['printf a | cksum', '1220704766 1\n'],
  ],
  netbsd: [['printf a >f; cksum -a MD5 f', 'MD5 (f) = 0cc175b9c0f1b6a831c399e269772661\n']],
}
