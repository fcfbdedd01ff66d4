# shellcheck shell=sh

# Plain is a bundle of letters that the system has, and then only names.
_is_plain () {
	case ${1-} in
	'' | --* | *[!"-$_flags$_valued"]*) return 1 ;;
	esac
	shift
	for _word
	do
		case $_word in
		-C | -) ;;
		-* | *[*?[]*) return 1 ;;
		esac
	done
}
