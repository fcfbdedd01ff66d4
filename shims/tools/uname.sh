# shellcheck shell=sh

_run () {
	test -n "$_s" || exec "$_real" "$@"
	case $_letters in
	'') _letters=s ;;
	*a*) _letters=$_all ;;
	esac
	_line=
	for _letter in so n r v m p i KU
	do
		case $_letters in
		*["$_letter"]*) ;;
		*) continue ;;
		esac
		case $_letter in
		so) _part=$_s ;;
		n) _part=$("$_real" -n) ;;
		r | KU) _part=$_r ;;
		v) _part=$_v ;;
		p) _part=${_p:-$("$_real" -m)} ;;
		*) _part=${_m:-$("$_real" -m)} ;;
		esac
		_line="$_line $_part"
	done
	printf '%s\n' "${_line# }"
	exit
}
