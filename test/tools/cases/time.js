const zeroed = "sed 's/ *[0-9]*[0-9][.][0-9][0-9]/ T/g'"

const rows = [
  [`{ env time sh -c "echo a; exit 3"; echo $?; } 2>&1 | ${zeroed}`, 'a\n T real T user T sys\n3\n'],
  [
    `env time -p -o f true; env time -ah -o f true; ${zeroed} f`,
    'real T\nuser T\nsys T\n\t Ts real\t\t Ts user\t\t Ts sys\n',
  ],
  ['env time -l true 2>&1 | grep -Ec "^ +[1-9][0-9]*  maximum resident set size$|  page faults$"', '2\n'],
  ['env time sh -c "kill -9 \\$\\$" 2>&1 | head -n 1', 'time: command terminated abnormally\n'],
  ['env time -f %e true', false, 'time/no-f'],
]

export default { macos: rows, freebsd: rows }
