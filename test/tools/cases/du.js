export default {
  'macos': [
    ['du -a -d 1', false, 'du/one-depth-option'],
    [': >f; du -h f', '  0B\tf\n', 'du/pads-human-sizes'],
    ['head -c 12600 /dev/zero >f; du -Ah f; du -Ag f; BLOCKSIZE=k du -A f', ' 12K\tf\n1\tf\n13\tf\n'],
    ['head -c 1024 /dev/zero >f; du -A f; du -Ahk f', '2\tf\n1\tf\n', 'du/counts-512-bytes'],
    ['du none 2>&1; du -h none 2>&1; echo $?', `${'du: none: No such file or directory\n'.repeat(2)}1\n`],
    ['du -B 4096 .', false, 'not simulated: du -B'],
  ],
  'macos@11': [['du -A .', false, 'du/no-A']],
  'openbsd': [
    ['du -m', false, 'du/no-m'],
    [': >f; du f', '0\tf\n', 'du/counts-512-bytes'],
  ],
  'netbsd': [['du -s -d 1 2>/dev/null; echo $?', '1\n', 'du/one-depth-option']],
  'illumos': [['du -c', false, 'du/no-c']],
}
