export default {
  macos: [
    [': >f; xattr f && xattr -l f && xattr -cr . && xattr -dr a.b .', ''],
    [': >f; xattr -d a.b f 2>&1; echo $?', 'xattr: f: No such xattr: a.b\n1\n'],
    ['xattr -c f 2>&1; echo $?', 'xattr: No such file: f\n1\n'],
    [': >f; xattr -cd a.b f', false],
    [': >f; xattr -w a b f 2>&1; :', 'shport: not simulated: xattr -w\n'],
  ],
}
