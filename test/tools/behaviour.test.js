// Differences that the recordings do not cover. Each row is a script, its output (false if it fails), and a quirk that must fire.
import t from 'tap'
import { readTarget } from '../../dist/harness/platform/system-layer.js'
import { describeQuirk } from '../../dist/shims/tools/catalogue.js'
import { needsGnuTools } from '../support/needs.js'
import { runScripts } from '../support/scripts.js'

const raw = String.raw
const emptyZip = raw`printf 'PK\005\006\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0' >e.zip`

const rowsByPlatform = {
  'macos': [
    ['uname; uname -r; sw_vers -productVersion', 'Darwin\n25.0.0\n26.0\n'],
    ["bash -c 'echo $OSTYPE'", 'darwin25\n'],
    ['test "$(sysctl -n hw.ncpu)" -ge 1', ''],
    ['ps -o comm= -p $$; :', 'sh\n'],
    ['command -v tac || command -v timeout || command -v nproc', false],
    [raw`echo -n a; echo 'b\tc'; bash -c 'echo -n d'`, '-n a\nb\tc\nd'],
    [raw`echo a | sed -e '$a\' -e new`, false, 'sed/text-stays-in-its-option'],
    ["echo a | sed 'c\\\n'", '\n'],
    [raw`echo aa | sed -H 's/a\+/b/'`, 'b\n'],
    [raw`echo a1 | grep -o '\d'`, '1\n', 'regex/enhanced-escapes'],
    ['date -j 010203042020.05 +%s', '1577934245\n', 'date/year-comes-last'],
    ['date -j -f %T%z 03:04:05+02:00 +%s', false, 'date/offset-has-no-colon'],
    ['TZ=EST5EDT date -r 1583600000 -v+1d +%T; TZ=EST5EDT date -r 1583600000 -v+24H +%T', '11:53:20\n12:53:20\n'],
    ['ln -s loop loop; { cmp -l loop loop; date -r loop; ls -R loop/; } 2>&1 | grep -c loop', '3\n'],
    ['TZ=EST5EDT date -r 1583600000 -v+mon +%T', '12:53:20\n'],
    ['date 010100002020', false],
    ['date -r 0 +%F +%T', false],
    ['date -j -f %F +%Y 2020-01-02', '2020\n'],
    ['date --version 2>&1 | grep -c -e -jnRu', '1\n', 'date/no--version'],
    ['echo a | gzip >a.gz; zcat a.gz', false, 'zcat/wants-dot-Z'],
    ['echo a | gzip >a.gz; zcat <a.gz; zcat -f a.gz', 'a\na\n'],
    ['md5 -s a', '0cc175b9c0f1b6a831c399e269772661\n'],
    ['seq -s, 3', '1,2,3,', 'seq/separator-ends-each'],
    ['printf hi >f; base64 -i f | base64 -D', 'hi'],
    ['printf hi >f; base64 f', false, 'base64/takes-no-operand'],
    [': >f; chmod 640 f; stat -f %A f', '640\n'],
    ['head -c 1K /dev/null', false, 'head/no-suffixes'],
    ['find . -perm /111', false, 'find/no-slash-in-perm'],
    ['mkdir -p d/b d/a/x; find -s d; find d -depth 2', 'd\nd/a\nd/a/x\nd/b\nd/a/x\n'],
    ['xargs echo ran', '', 'xargs/empty-input-runs-nothing'],
    [': >f; rm f -f', false, 'getopt/stops-at-operand'],
    ['printf a | md5 -p', 'a0cc175b9c0f1b6a831c399e269772661\n'],
    [': >f; tar -cf a.tar -s ,^,pkg/, --no-mac-metadata f; tar tf a.tar', 'pkg/f\n'],
    ['tar --sort=name -cf a.tar .', false, 'tar/no--sort'],
    [raw`printf 'é\n' | LC_ALL=en_US.UTF-8 tr a b`, 'é\n'],
    ['ls nothing; echo $?', '1\n', 'ls/fails-with-1'],
    [raw`printf 'a\n' | wc -cm`, '       2\n'],
  ],
  'macos@12.3': [
    ['date -r 0 -I; ln -s . l; readlink -f l >/dev/null', '1970-01-01\n'],
    ['date +%N', 'N\n', 'date/no-nanoseconds'],
    ['command -v realpath', false],
  ],
  'macos@12': [
    ['date -I', false, 'date/no-I'],
    ['readlink -f .', false, 'readlink/no-f'],
  ],
  'macos@10.10': [
    ['uname -r', '14.0.0\n'],
    ['md5 -s a', 'MD5 ("a") = 0cc175b9c0f1b6a831c399e269772661\n', 'md5/s-prints-a-label'],
    ['mktemp -d', false, 'mktemp/needs-a-template'],
    ['echo a | sed -r p', false, 'sed/no-r'],
    ['printf a | sed s/a/b/', 'b\n', 'sed/adds-final-newline'],
    ["printf a >f; sed -i '' s/a/b/ f; cat f", 'b\n'],
    ['sed p nothing', false],
    ['echo a | sort -V', false, 'sort/no-V'],
    [`${emptyZip}; zipinfo e.zip | sed 1q`, 'Archive:  e.zip   22 bytes   0 files\n', 'zipinfo/one-line-header'],
  ],
  'freebsd': [
    ['uname', 'FreeBSD\n'],
    ['command -v zipinfo', false],
    [`${emptyZip}; unzip -Z1 e.zip`, '', 'unzip/Z-only-lists-names'],
    [`${emptyZip}; unzip -Z e.zip`, false],
    [raw`echo 'a b' | sed 's/\s/_/'`, false, 'regex/letter-escapes-refused'],
    [raw`echo 'a b' | grep -o 'a\sb\|c'`, 'a b\n'],
    ['echo a >f; grep -L b f', 'f\n', 'grep/L-succeeds-if-it-lists'],
    ['echo a | sed p -', false, 'operand/dash-is-a-file'],
    ['echo "***" | base64 -d', false],
    ['mkdir d; echo a >d/f; grep -r a', './d/f:a\n', 'grep/r-starts-at-dot'],
    ["echo a | paste -d '' - -", false, 'paste/needs-a-delimiter'],
    ["echo a | sed -n '1,2!='", false, 'sed/one-address-only'],
    ['echo a | tail -b +1', 'a\n'],
    ['printf %070d 0 | sed -n l | sed 1q | wc -c', '      61\n', 'sed/l-wraps-at-60'],
  ],
  'solaris': [
    ['uname -sr', 'SunOS 5.10\n'],
    ['date +%s', '%s\n', 'date/no-seconds'],
    [raw`printf 'a\nb\n' >f; tail -1 f; tail +2 f; tail -2c f; tail -r f`, 'b\nb\nb\nb\na\n'],
    ['echo a | tail -n 1', false, 'tail/no-n'],
    ["echo abz | tr a-z A-Z; echo abz | tr '[a-z]' '[A-Z]'", 'AbZ\nABZ\n', 'tr/ranges-need-brackets'],
    ["echo 1 | grep '[[:digit:]]'", false, 'regex/no-classes'],
    [raw`printf 'a\nb' >f; sed p f; sed -n p <f`, 'a\na\na\n', 'sed/drops-unfinished-line'],
    [': >f; diff -u f f', 'No differences encountered\n', 'diff/says-no-differences'],
    ["echo a | nawk -v x=b '{ gsub(/a/, x); print }'", 'b\n'],
    ['tar czf a.tgz .', false, 'tar/no-z'],
    ['id -u', false, 'id/no-u'],
  ],
  'posix': [
    ['echo a | grep -o a', false, 'grep/no-o'],
    ['find . -maxdepth 1', false, 'find/no-maxdepth'],
    ['expr length abc', false, 'expr/no-keywords'],
    ['command -v mktemp || command -v seq', false],
    [': >f; chmod -x f; echo a | head -1; command -v perl >/dev/null', 'a\n'],
  ],
}

for (const [platform, rows] of Object.entries(rowsByPlatform)) {
  t.test(platform, needsGnuTools('perl', 'unzip', 'zipinfo', 'tar', 'gzip', 'ps'), async t => {
    const results = await runScripts(
      t,
      platform,
      rows.map(([script]) => script),
    )
    rows.forEach(([script, output, quirk], index) => {
      const { status, stdout, quirks } = results[index]
      t.strictSame([status === 0 && stdout, quirk && quirks.find(id => id === quirk)], [output, quirk], script)
    })
    t.strictSame(
      results.flatMap(({ quirks }) => quirks).filter(id => !describeQuirk(id, readTarget(platform))),
      [],
      'each quirk that fired can be explained',
    )
  })
}
