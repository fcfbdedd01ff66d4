export default {
  freebsd: [
    ['{ sleep 0.2; echo first; } & pwait $! 2>/dev/null; echo second', 'first\nsecond\n'],
    ['sleep 600 & pwait -t 0.1 $!; echo $?; kill $!', '124\n'],
    ['sleep 600 & slow=$!; sleep 0.1 & test "$(pwait -op $! $slow)" = $slow; echo $?; kill $slow', '0\n'],
    ['pwait x 2>&1', 'pwait: x: bad process id\n'],
    ['pwait; echo $?; pwait -t 1x 1; echo $?; pwait -v 1; echo $?', '64\n65\n125\n'],
    ['echo $(ps -o jid= -p $$)', '0\n'],
  ],
}
