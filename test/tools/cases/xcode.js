export default {
  macos: [
    ['xcode-select -p >/dev/null; echo $?; xcode-select -p; echo $?; xcode-select --install; echo $?', '0\n125\n125\n'],
    ['test "$(xcrun --find sed)" = "$(command -v sed)" && xcrun -sdk macosx expr 1 + 1', '2\n'],
    ['xcrun --show-sdk-path; echo $?; xcrun simctl list; echo $?', '125\n125\n'],
  ],
}
