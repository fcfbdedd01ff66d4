#!/bin/sh

test_description='A first test: replace it with your own'

# shellcheck source=/dev/null
. "${SHPORT_LIB:-$(dirname "$0")/shport-lib.sh}"

test_expect_success 'sort orders lines' '
	test_write_lines pear apple >input &&
	test_write_lines apple pear >expect &&
	sort input >actual &&
	test_cmp expect actual
'

test_expect_success PERL_TEST_HELPERS 'Perl agrees, where there is one' '
	perl -e "print sort <>" input >actual &&
	test_cmp expect actual
'

test_done
