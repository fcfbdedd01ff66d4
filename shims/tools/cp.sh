# shellcheck shell=sh

_previous=

# A slash matters on any operand but the last.
_check_operand () {
	case $_letters:$_previous in
	*[Rra]*:*/) return 1 ;;
	esac
	_previous=$1
}

_run () {
	case $_letters in
	*[RHLPa]*) ;;
	*r*)
		if _holds cp/r-follows-symlinks
		then
			_note cp/r-follows-symlinks "$@"
			exec "$_real" -L "$@"
		fi
		;;
	esac
	exec "$_real" "$@"
}
