export default {
  'macos': [
    ['md5 -s a', '0cc175b9c0f1b6a831c399e269772661\n'],
    ['printf a | md5 -p', 'a0cc175b9c0f1b6a831c399e269772661\n'],
  ],
  'macos@10.10': [['md5 -s a', 'MD5 ("a") = 0cc175b9c0f1b6a831c399e269772661\n', 'md5/s-prints-a-label']],
}
