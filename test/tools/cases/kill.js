import { hideNap, startNap, startScript } from '../../support/nap.js'

const ending = 'wait $pid; echo $?'

const rows = [
  [`${startNap}env kill -0 $pid && echo $pid | xargs kill -s hup; ${ending}`, '129\n'],
  [`${startNap}env kill -30 $pid; wait $pid; kill -l $?`, 'USR1\n', 'signal/other-numbers'],
  ['env kill -l 143; env kill -l | head -n 1 | cut -d" " -f7,16', 'TERM\nEMT URG\n'],
  ['env kill -0 99999999 2>&1; echo $?', 'kill: 99999999: No such process\n1\n'],
  ['env kill -L; echo $?', '2\n', 'kill/unknown-signal'],

  [
    `${startNap}{ pgrep -x $name; pgrep -l $name; pgrep -lf "$name 6"; pgrep -P $$ -i NAP; } | ${hideNap}`,
    'P\nP N\nP ./N 600\nP\n',
  ],
  [
    `${startNap}echo $pid >f; pgrep -q -F f -U $(id -u) && ! pgrep -x nap$$ && pgrep -n no-such$$ $name | ${hideNap}`,
    'P\n',
  ],
  [`${startNap}pgrep -a $name | ${hideNap}`, 'P\n', 'pgrep/a-adds-ancestors'],
  ['echo $$ >f; pgrep -F f; echo $?; pgrep -aq -F f; echo $?', '1\n0\n', 'pgrep/leaves-out-ancestors'],
  ['pgrep; echo $?; pgrep -no x; echo $?; pgrep "("; echo $?; pgrep -F none; echo $?', '2\n3\n2\n3\n'],
  [`${startScript}pgrep -x $name; echo $?; pgrep -qf $name`, '1\n', 'process/named-for-interpreter'],
  [`${startNap}pkill -HUP -l -x $name >f; ${ending}; pkill -x $name; echo $?; ${hideNap} f`, '129\n1\nkill -1 P\n'],
  [
    `bash -c '(exec -a nap$$z sleep 600) & until ps -o args= $! | grep -q ^sleep; do :; done; pgrep nap$$z; echo $?; kill $!'`,
    '125\n',
  ],
  ['pkill -e -x no-such$$', false, 'pkill/no-e'],

  [
    `${startNap}killall -s $name | ${hideNap}; killall $name -9; ${ending}`,
    'kill -TERM P\n137\n',
    'killall/s-only-shows',
  ],
  [`${startNap}killall -m "^$name$"; ${ending}`, '143\n'],
  ['killall no-such$$ 2>&1 | grep -c "^No matching processes"; killall -q no-such$$ 2>&1; echo $?', '1\n1\n'],
  ['killall -w no-such$$', false, 'killall/no-w'],
]

export default {
  macos: [...rows, ['pgrep -c sh', false, 'pgrep/no-c']],
  freebsd: [...rows, ['pgrep -c sh sh', false, 'pgrep/c-takes-a-class']],
}
