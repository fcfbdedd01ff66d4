#!/bin/sh

test_description='Helpers that once needed Perl, beside their shell equivalents

Each shell helper is checked everywhere. Where tests may call Perl, it must
also give the same bytes as the Perl that it replaces.'

# shellcheck source=/dev/null
. "${SHPORT_LIB:-$(dirname "$0")/../dist/shport-lib.sh}"

# The dd of uutils 0.0.17 reads ahead.
test_lazy_prereq DD_READS_NO_MORE 'echo ab | { dd ibs=1 count=1 && read -r rest; }'

# Usage: bytes_of FILE
# Systems pad od's output differently, so the blanks are taken out.
bytes_of () {
	od -An -v -tx1 "$1" >od.out &&
	tr -d ' \t\n' <od.out
}

test_expect_success 'q_to_nul turns each Q into a NUL' '
	printf "aQbQ\n" >with-q &&
	q_to_nul <with-q >with-nul &&
	test "$(bytes_of with-nul)" = 610062000a
'

test_expect_success PERL_TEST_HELPERS 'q_to_nul agrees with Perl' '
	perl -pe "tr/Q/\\0/" with-q >expect &&
	test_cmp_bin expect with-nul
'

test_expect_success TR_NUL 'nul_to_q turns them back' '
	nul_to_q <with-nul >restored &&
	test_cmp with-q restored
'

test_expect_success TR_NUL,PERL_TEST_HELPERS 'nul_to_q agrees with Perl' '
	perl -pe "tr/\\0/Q/" with-nul >expect &&
	test_cmp expect restored
'

test_expect_success 'lf_to_nul ends each line with a NUL' '
	test_write_lines a b >lines &&
	lf_to_nul <lines >records &&
	test "$(bytes_of records)" = 61006200
'

test_expect_success PERL_TEST_HELPERS 'lf_to_nul agrees with Perl' '
	perl -pe "tr/\\n/\\0/" lines >expect &&
	test_cmp_bin expect records
'

test_expect_success 'test_copy_bytes takes its count' '
	{ test_copy_bytes 3 >first && cat >rest; } <with-nul &&
	test "$(bytes_of first)" = 610062
'

test_expect_success DD_READS_NO_MORE 'test_copy_bytes leaves the rest' '
	test "$(bytes_of rest)" = 000a
'

test_expect_success PERL_TEST_HELPERS 'test_copy_bytes agrees with Perl' '
	perl -e "sysread STDIN, \$_, 3; print" <with-nul >expect &&
	test_cmp_bin expect first
'

test_expect_success SYMLINKS 'test_readlink prints an awkward target' '
	ln -s "two words -> and an arrow" link &&
	echo "two words -> and an arrow" >expect &&
	test_readlink link >target &&
	test_cmp expect target
'

test_expect_success SYMLINKS,PERL_TEST_HELPERS 'test_readlink agrees with Perl' '
	perl -le "print readlink shift" link >expect &&
	test_cmp expect target
'

test_done
