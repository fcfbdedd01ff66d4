import t from 'tap'
import { needs, sharnessPath } from '../support/needs.js'
import { auditProject } from './audit.js'

t.test('sharness, with probes that are written out', needs(sharnessPath, 'cksum'), async t => {
  const { found } = await auditProject(
    t,
    {
      'test/a.t': `#!/bin/sh\ntest_description=a\n. ${sharnessPath}
cksum /dev/null >/dev/null 2>&1 && test_set_prereq HAVE_CKSUM
test_expect_success HAVE_CKSUM 'makes' 'cksum </dev/null >sum'
test_expect_success HAVE_CKSUM 'reads' 'test -s sum'
test_expect_success HAVE_CKSUM 'idle' true
test_expect_success "bare $test_description" 'cksum </dev/null'
late=$(cksum ../a.t 2>&1)

sum_all () {
	cksum -- "$@"
}
sum_all /dev/zero/none 2>/dev/null || test_set_prereq STRICT

test_expect_success 'probes' 'if cksum </dev/null; then test_set_prereq SUMS; fi'
test_done\n`,
    },
    { tool: 'cksum' },
  )
  t.strictSame(found, ['needless test/a.t:7 idle', 'unguarded test/a.t:8 bare a', 'unguarded test/a.t:9'])
})

// Git's own library can't ship with us. This tree has its build interface, over the real sharness.
t.test("Git's kind, whose Perl has an absolute path", needs(sharnessPath, '/usr/bin/perl'), async t => {
  const { found, message } = await auditProject(
    t,
    {
      'GIT-BUILD-OPTIONS': "PERL_PATH='/usr/bin/perl'\nNO_PERL=''\nSHELL_PATH='/bin/sh'\nTEST_SHELL_PATH='/bin/sh'\n",
      't/test-lib.sh': `GIT_BUILD_DIR=\${GIT_BUILD_DIR:-$PWD/..}
. "$GIT_BUILD_DIR"/GIT-BUILD-OPTIONS
test -z "$PERL_PATH" || "$PERL_PATH" -e '"a lint"'
root=$TEST_OUTPUT_DIRECTORY
. ${sharnessPath}
test -z "$PERL_PATH" || test_set_prereq PERL_TEST_HELPERS\n`,
      't/t0001-a.sh': `#!/bin/sh\ntest_description=a\n. ./test-lib.sh
test_expect_success 'bare' 'env -i "$PERL_PATH" -e 1'
if ! test_have_prereq PERL_TEST_HELPERS
then
	skip_all='no Perl'
	test_done
fi
test_expect_success 'helper' '"$PERL_PATH" -e 1'
test_expect_success 'plain' true
test_done\n`,
    },
    { tool: 'perl' },
  )
  t.strictSame(found, ['unguarded t/t0001-a.sh:4 bare', 'narrow-skip t/t0001-a.sh:5'])
  t.match(message('narrow-skip'), /Guard only the other: "helper"/)
})
