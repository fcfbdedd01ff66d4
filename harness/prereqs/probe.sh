# shellcheck shell=sh
#
# Answers the prerequisites in its arguments, or else the whole catalogue, with a
# line "prereq NAME yes|no VERSION DESCRIPTION" each, split by tabs.

asked=$*
set --
# shellcheck source=/dev/null
. "$SHPORT_LIB"

# shellcheck disable=SC2154 # the library sets these
for name in ${asked:-$test_catalogue_}
do
	test_version_=
	description=
	if test_have_prereq "$name"
	then
		answer=yes
	else
		answer=no
	fi
	case $name in
	*[!A-Za-z0-9_]*) ;;
	*) eval "description=\${test_description_of_$name-}" ;;
	esac
	test_say_ "prereq	$name	$answer	$test_version_	$description"
done
test_done
