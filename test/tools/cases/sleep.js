const rows = [
  ['sleep 0.01 && sleep 0.01s 0m && sleep -- -1', ''],
  ['sleep infinity', false, 'sleep/never-for-ever'],
  ['sleep 1x || sleep', false],
  ['sleep --version', false, 'sleep/no--version'],
  ['n=nap$$y; cp "$(command -v sleep)" $n; ./$n 600 & until pgrep -qf "^./$n 600"; do :; done; pkill -x $n', ''],
]

export default {
  'macos': rows,
  'freebsd': rows,
  'macos@12.3': [['sleep 1s', false, 'sleep/only-seconds']],
  'macos@11': [['sleep infinity && sleep 0.01d', '', 'sleep/only-seconds']],
  'openbsd': [
    ['sleep 0s', false, 'sleep/only-seconds'],
    ['sleep 0.01', ''],
  ],
}
