export default {
  freebsd: [
    ['timeout -f -p 600 echo a; timeout 0.1 sleep 600; echo $?; timeout -p 0.1 sleep 600; echo $?', 'a\n124\n143\n'],
    ['timeout -s KILL 0.1 sleep 600 2>&1; echo $?', '124\n', 'timeout/124-after-KILL'],
    ['echo a | timeout -k 1 600 sh -c "cat; exit 3"; echo $?', 'a\n3\n'],
    ['mkfifo f; timeout -k 600 600 sh -c ": >f; exec sleep 600" & : <f; kill $!; wait $!; echo $?', '143\n'],
    ['timeout 1; echo $?; timeout -s PWR 1 true; echo $?', '1\n125\n'],
    ['timeout --version', false, 'timeout/no--version'],
  ],
  openbsd: [
    ['timeout 0.1 sleep 60; echo $?', '124\n'],
    ['timeout -v 60 true', false, 'timeout/no-v'],
  ],
  netbsd: [['timeout --foreground 60 echo a', 'a\n']],
}
