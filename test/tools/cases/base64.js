const raw = String.raw

export default {
  'macos': [
    ['printf hi >f; base64 -i f | base64 -D', 'hi'],
    ['printf hi >f; base64 f', false, 'base64/takes-no-operand'],
    ['echo Pz8_ | base64 -d', '???'],
    ['echo YWJjZA | base64 -d', 'abc', 'base64/drops-an-unpadded-end'],
    [raw`printf 'YW Jj\r\n' | base64 -d -o f; cat f`, 'abc'],
    ['echo YQ==YQ== | base64 -d', false],
    ['printf abcd | base64 -b 4', 'YWJj\nZA==\n'],
  ],
  'freebsd': [
    ['echo "***" | base64 -d', false],
    ['echo YQ== | base64 -di', 'a'],
    ['echo a | base64 -', false, 'operand/dash-is-a-file'],
  ],
  'macos@14': [['printf hi >f; base64 f', false, 'base64/takes-no-operand']],
  'netbsd': [
    ['printf a | base64 -w 0', 'YQ=='],
    ['echo YQ== | base64 -D', 'a'],
    ['echo YQ== | base64 --decode', false, 'base64/no--decode'],
  ],
}
