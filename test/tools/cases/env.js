export default {
  'macos': [
    ['env nothing 2>&1; echo $?', 'env: nothing: No such file or directory\n127\n', 'errors/other-words'],
    ["env -P /bin:/usr/bin A=1 sh -c 'echo $A'", '1\n'],
    ['env -P /bin; echo $?', '125\n'],
  ],
  'macos@11': [['env -0', false, 'env/no-0']],
  'openbsd': [
    ['env -C / pwd', false, 'env/no-C'],
    ['A=1 env -u A printenv A', false],
  ],
  'netbsd': [
    ['env -C / pwd', '/\n'],
    ["env -S 'echo a'", false, 'env/no-S'],
  ],
}
