// What is not about one tool.
const raw = String.raw

export default {
  'macos': [
    ["bash -c 'echo $OSTYPE'", 'darwin25\n'],
    ['ps -o comm= -p $$; :', 'sh\n'],
    ['command -v tac || command -v timeout || command -v nproc', false],
    [raw`echo -n a; echo 'b\tc'; bash -c 'echo -n d'`, '-n a\nb\tc\nd'],
    ['ln -s loop loop; { cmp -l loop loop; date -r loop; ls -R loop/; } 2>&1 | grep -c loop', '3\n'],
  ],
  'macos@12.3': [['command -v realpath', false]],
  'freebsd': [['command -v zipinfo', false]],
  'posix': [
    ['command -v mktemp || command -v seq', false],
    [': >f; chmod -x f; echo a | head -1; command -v perl >/dev/null', 'a\n'],
  ],
}
