import { hideNap, startNap, startScript } from '../../support/nap.js'

const squeeze = "sed 's/  */ /g; s/^ //'"
const headerOf = args => `ps ${args} | sed -n 1p | ${squeeze}`

const rows = [
  [`${startNap}ps -o pid= -o args= -p $pid | ${hideNap} | ${squeeze}`, 'P ./N 600\n'],
  [`${startNap}test $(ps -o ppid= $pid) = $$ && ps -c -o command= -p $pid | ${hideNap}`, 'N\n'],
  [`${startNap}ps -A -r -o pid= | grep -qw $pid && ps -U $(id -u) | grep -qw $pid && ps | grep -c "/$name [6]"`, '1\n'],
  [headerOf('aux'), 'USER PID %CPU %MEM VSZ RSS TT STAT STARTED TIME COMMAND\n'],
  [headerOf('$$'), 'PID TT STAT TIME COMMAND\n'],
  [`ps -p 99999999 -o pid >f; echo $?; ${squeeze} f`, '1\nPID\n'],
  ['ps -p x || ps -p ""', false],
  ['test $(ps -o user= -p $$) = "$(id -un)"', ''],
  [
    'ps -o etime= -o time= -o lstart= -p $$ | grep -Ec "^ *[0-9:]{5} +0:..[.].. ... ... .. ..:..:.. [0-9]{4} *$"',
    '1\n',
  ],
  ['ps -o pid,cmd -p $$ 2>&1 >/dev/null; echo $?', 'ps: cmd: keyword not found\n1\n', 'ps/unknown-keyword'],
  ['ps -C sleep', false, 'ps/operands-are-ids'],
  ['ps --ppid 1', false, 'ps/no--ppid'],
  ['ps -A -o args= | grep -c "^ps -A -o args=$" | grep -vx 0 >/dev/null', ''],
  ['ps -o wchan; echo $?', '125\n'],
  [`${startScript}ps -o args= -p $pid | ${hideNap} | grep -o 'sh .*'`, 'sh ./N\n'],
  ["printf 'set -e; echo $(ps -o args= -p $$)' >s; sh s a b", 'sh s a b\n'],
  [`${startScript}echo $(ps -o ucomm= -p $pid)`, 'sh\n'],
]

export default {
  macos: [
    ...rows,
    [`${startNap}ps -o comm= -p $pid | ${hideNap}`, './N\n', 'ps/comm-is-a-path'],
    [`export MARK=1; ${startNap}ps -E -o command= -p $pid | grep -c "600 .*MARK=1"`, '1\n'],
    [headerOf('-ef'), 'UID PID PPID C STIME TTY TIME CMD\n', 'ps/f-prints-user-number'],
    ['ps -p $$ | sed -n 1p', '  PID TTY           TIME CMD\n'],
    ['ps -o ucomm= -p $$; :', 'sh              \n'],
    ['ps -aux', false],
  ],
  freebsd: [
    ...rows,
    [`${startNap}ps -o comm= -p $pid | ${hideNap}`, 'N\n'],
    [headerOf('-ef'), 'PID TT STAT TIME COMMAND\n', 'ps/e-shows-environment'],
    [headerOf('-o pid=,ppid= -p $$'), ',ppid=\n', 'ps/header-takes-the-rest'],
    [`${startNap}COLUMNS=5 ps -o args= -p $pid`, './nap\n'],
  ],
  openbsd: [
    ['ps -o cmd -p $$', false, 'ps/unknown-keyword'],
    ['test $(ps -o pid= -p $$) = $$', ''],
    [`sh -c 'ps -o args= -p $$; :' $(seq 50) | awk '{ print length }'`, '79\n', 'ps/cuts-lines'],
    [`sh -c 'ps -ww -o args= -p $$; :' $(seq 50) | grep -c '50$'`, '1\n'],
  ],
  netbsd: [['ps -ef', false, 'ps/no-f']],
  illumos: [
    ['ps -o command -p $$', false, 'ps/unknown-keyword'],
    ['ps axo pid', false, 'ps/no-o'],
    ['ps -ax', false, 'ps/no-x'],
    [`ps -ef | awk -v pid=$$ '$2 == pid { print "found" }'`, 'found\n'],
    [`ps aux | awk -v pid=$$ '$2 == pid { print "found" }'`, 'found\n'],
  ],
}
