export default {
  macos: [[': >f; chmod 640 f; stat -f %A f', '640\n']],
}
