#!/bin/sh

test_description='git archive writes a ZIP with more than 65,535 entries

The classic ZIP format counts entries in 16 bits, so this needs ZIP64. Only
zipinfo shows the count that the archive records.'

# shellcheck source=/dev/null
. "${SHPORT_LIB:-$(dirname "$0")/../dist/shport-lib.sh}"

skip_all_unless ZIPINFO,GIT

# One tree of 255 files is used 257 times: 65,535 files and 257 folders.
test_expect_success 'make the archive' '
	git init -q &&
	blob=$(git hash-object -w --stdin </dev/null) &&
	test_seq -f "100644 blob $blob	file%d" 255 >files &&
	folder=$(git mktree <files) &&
	test_seq -f "040000 tree $folder	folder%d" 257 >folders &&
	tree=$(git mktree <folders) &&
	git archive --format=zip -0 -o many.zip "$tree"
'

test_expect_success 'the archive records all 65,792 entries' '
	zipinfo -h many.zip >header &&
	test_grep "number of entries: 65792\$" header
'

test_expect_success 'every entry can be listed' '
	zipinfo -1 many.zip >names &&
	test_line_count = 65792 names &&
	test_grep "^folder257/file255\$" names
'

test_expect_success UNZIP 'an entry past the old limit can be extracted' '
	last=$(sed -n \$p names) &&
	unzip -q many.zip "$last" &&
	test_path_is_file "$last"
'

test_done
