# shellcheck shell=bash

_is_plain () {
	case ${1-} in
	'' | -* | '!' | '(') return 1 ;;
	esac
	_expecting=path
	for _word
	do
		case $_expecting:$_word in
		path:[!-\!\(]*) ;;
		command:\; | command:+) _expecting=primary ;;
		command:*?'{}'* | command:*'{}'?*) return 1 ;;
		command:*) ;;
		-perm:[/+]* | -type:??* | -size:*[!0-9c] | -?time:*[!0-9] | *:-depth) return 1 ;;
		-*:*) _expecting=primary ;;
		*)
			case " $_primaries " in
			*" $_word= "*) _expecting=$_word ;;
			*" $_word "*) _expecting=primary ;;
			*) return 1 ;;
			esac
			case $_word in
			-exec* | -ok*) _expecting='command' ;;
			esac
			;;
		esac
	done
}
