# shellcheck shell=sh
#
# The catalogue of prerequisites. Each probe tries the feature and checks the
# answer. No name is exported: Info-ZIP reads $ZIPINFO and $UNZIP as options.

test_shared_prereq_ PERL "the product's Perl features work" '
	test -z "${NO_PERL-}" && test "$(perl -e "print 6 * 7")" = 42
'
test_shared_prereq_ PERL_TEST_HELPERS 'tests may call Perl' '
	test "$(perl -e "print 6 * 7")" = 42
'
test_shared_prereq_ ZIPINFO "zipinfo gives Info-ZIP's header, with the count of entries" '
	z="\\000\\000\\000\\000\\000\\000" &&
	printf "PK\\005\\006$z$z$z" >empty.zip &&
	case $(zipinfo empty.zip) in
	*"$LF"*"number of entries: 0"*) true ;;
	*) false ;;
	esac
'
# The archive holds one empty file, "a".
test_shared_prereq_ UNZIP 'unzip extracts an archive' '
	z="\\000\\000" &&
	entry="\\012\\000$z$z$z!\\000$z$z$z$z$z$z\\001\\000$z" &&
	printf "PK\\003\\004${entry}a" >one.zip &&
	printf "PK\\001\\002\\012\\000$entry$z$z$z$z$z$z${z}a" >>one.zip &&
	printf "PK\\005\\006$z$z\\001\\000\\001\\000/\\000$z\\037\\000$z$z" >>one.zip &&
	unzip -q one.zip && test -f a
'
test_shared_prereq_ GZIP 'gzip compresses and expands' '
	test "$(echo a | gzip -c | gzip -dc)" = a
'
test_shared_prereq_ ICONV 'iconv converts between encodings' '
	test "$(echo a | iconv -f UTF-8 -t ISO-8859-1)" = a
'
test_shared_prereq_ GIT 'git is installed' 'git --version'
test_shared_prereq_ BASH 'bash is installed' 'bash -c "test -n \"\$BASH_VERSION\""'
test_shared_prereq_ PYTHON 'python3 is installed' 'python3 -c pass'

test_shared_prereq_ SYMLINKS 'symbolic links can be made' 'ln -s a b && test -h b'
test_shared_prereq_ HARDLINKS 'hard links can be made' ': >a && ln a b && echo x >a && test -s b'
test_shared_prereq_ PIPE 'named pipes can be made' 'mkfifo a && test -p a'
test_shared_prereq_ POSIXPERM 'the run bit can be set and cleared' '
	: >a && chmod +x a && test -x a && chmod -x a && ! test -x a
'
test_shared_prereq_ SANITY 'permissions are enforced, which they are not for root' '
	: >a && chmod 0 a && ! (: <a) && ! (: >a)
'
test_shared_prereq_ NOT_ROOT 'the user is not root' 'user=$(id -u) && test "$user" != 0'
test_shared_prereq_ CASE_INSENSITIVE_FS 'file names ignore case' ': >a && test -f A'
test_shared_prereq_ FUNNYNAMES 'file names may hold tabs, quotes and line ends' '
	: >"a	\"${LF}b" && test -f "a	\"${LF}b"
'

test_shared_prereq_ DATE_EPOCH 'date +%s gives seconds since 1970' '
	test "$(date +%s)" -gt 1000000000
'
test_shared_prereq_ DATE_NANOSECONDS 'date +%N gives nanoseconds' '
	case $(date +%N) in
	*[!0-9]*) false ;;
	?????????) true ;;
	*) false ;;
	esac
'
test_shared_prereq_ DATE_D 'date -d @SECONDS formats another time, as in GNU' '
	test "$(date -u -d @86400 +%Y-%m-%d)" = 1970-01-02
'
test_shared_prereq_ DATE_D_RELATIVE "date -d reads items such as '+1 day', as in GNU" '
	test "$(date -u -d "2001-02-28 +1 day" +%Y-%m-%d)" = 2001-03-01
'
test_shared_prereq_ DATE_R_SECONDS 'date -r SECONDS formats another time, as in BSD' '
	test "$(date -u -r 86400 +%Y-%m-%d)" = 1970-01-02
'
test_shared_prereq_ DATE_V 'date -v adjusts the time, as in BSD' '
	test "$(date -u -r 0 -v+1d +%Y-%m-%d)" = 1970-01-02
'

test_shared_prereq_ AWK "awk has POSIX's functions and -v" '
	test "$(awk -v n=21 "function f(x) { return 2 * x } BEGIN { print f(n) }")" = 42
'
test_shared_prereq_ AWK_SYSTIME 'awk has systime()' '
	test "$(awk "BEGIN { printf \"%d\", systime() }")" -gt 1000000000
'
test_shared_prereq_ AWK_STRFTIME 'awk has strftime()' '
	test "$(TZ=UTC awk "BEGIN { print strftime(\"%Y-%m-%d\", 86400) }")" = 1970-01-02
'
test_shared_prereq_ AWK_MKTIME 'awk has mktime()' '
	test "$(TZ=UTC awk "BEGIN { print mktime(\"1970 01 02 00 00 00\") }")" = 86400
'
test_shared_prereq_ AWK_GENSUB 'awk has gensub()' '
	test "$(awk "BEGIN { print gensub(/a/, \"b\", 2, \"aaa\") }")" = aba
'
test_shared_prereq_ AWK_LENGTH_ARRAY "awk's length() counts an array" '
	test "$(awk "BEGIN { a[1]; a[2]; print length(a) }")" = 2
'

test_shared_prereq_ SED_E 'sed -E reads extended regular expressions' '
	test "$(echo aab | sed -E "s/(a|c)+/x/")" = xb
'
test_shared_prereq_ SED_IN_PLACE 'sed -i takes no suffix, as in GNU' '
	echo a >a && sed -i s/a/b/ a && test "$(cat a)" = b
'
test_shared_prereq_ TR_NUL 'tr can translate NULs' '
	test "$(printf "a\\000b" | tr "\\000" Q)" = aQb
'
test_shared_prereq_ READLINK_F 'readlink -f resolves a path' '
	: >a && ln -s a b && test "$(readlink -f b)" = "$(pwd -P)/a"
'
test_shared_prereq_ STAT_C 'stat -c takes a format, as in GNU' '
	echo a >a && test "$(stat -c %s a)" = 2
'
test_shared_prereq_ SHELL_LOCAL 'sh has local variables' '
	test "$("$SHELL_PATH" -c "f () { local a=2; }; a=1; f && echo \$a")" = 1
'
