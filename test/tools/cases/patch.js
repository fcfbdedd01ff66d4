const change = 'echo a >f; echo b >g; diff -u f g >p; rm g'

export default {
  macos: [
    [`${change}; patch -C f p; cat f`, 'patching file f\na\n'],
    [`${change}; patch -s f p; ls`, 'f\np\n'],
    [`${change}; patch -s f p; patch -s f p >/dev/null; cat f`, 'a\n', 'patch/undoes-what-is-applied'],
    [
      `${change}; echo c >f; patch f p; echo $?`,
      'patching file f\n1 out of 1 hunks failed--saving rejects to f.rej\n1\n',
      'patch/other-words',
    ],
    ['patch --merge', false, 'patch/no--merge'],
  ],
  freebsd: [
    [
      `${change}; patch f p | tail -n 3; cat f.orig`,
      'Patching file f using Plan A...\nHunk #1 succeeded at 1.\ndone\na\n',
      'patch/keeps-originals',
    ],
    [`${change}; patch -s -V none f p; ls`, 'f\np\n'],
    ['patch --no-backup-if-mismatch', false, 'patch/no--no-backup-if-mismatch'],
  ],
  posix: [['patch -s', false, 'patch/no-s']],
  openbsd: [['echo a >f; echo b >g; diff -u f g >p; patch -s f p; ls f*', 'f\nf.orig\n', 'patch/keeps-originals']],
  netbsd: [
    ['echo a >f; echo b >g; diff -u f g >p; patch --dry-run f p', false, 'patch/no--dry-run'],
    ['echo a >f; echo b >g; diff -u f g >p; patch -sC f p; cat f', 'a\n'],
  ],
}
