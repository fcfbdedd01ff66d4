export default {
  macos: [
    ['vm_stat | sed 1q', 'Mach Virtual Memory Statistics: (page size of 4096 bytes)\n'],
    [`vm_stat | awk '/^Pages (free|active):/ { print ($3 + 0 > 0), length }'`, '1 48\n1 48\n'],
    ['vm_stat 1; echo $?', '125\n'],
  ],
}
