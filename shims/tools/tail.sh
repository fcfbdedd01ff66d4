# shellcheck shell=sh

# GNU's tail takes "+2" for a file, and "-2" only before one file.
_check_operand () {
	case $1:$_operands:$_letters in
	+* | *:2:*'#'*) return 1 ;;
	esac
}

_check_call () {
	case $_letters in
	'#'?*) return 1 ;;
	esac
}
