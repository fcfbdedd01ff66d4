export default {
  macos: [
    ['printf abc | hexdump -C', '00000000  61 62 63                                          |abc|\n00000003\n'],
    ['printf abc | hexdump -s 1 -v -e \'/1 "%02X"\'', '6263'],
    ['head -c 64 /dev/zero | hexdump -n 48', '0000000 0000 0000 0000 0000 0000 0000 0000 0000\n*\n0000030\n'],
    ['echo a | hexdump --canonical', false],
    ["echo a | hexdump -e '%x'", false],
  ],
}
