# shellcheck shell=sh

_run () {
	case $_letters in
	*r*) exec "$_real" "$@" ;;
	*[ucUC]*) _holds diff/says-no-differences || exec "$_real" "$@" ;;
	*) exec "$_real" "$@" ;;
	esac
	"$_real" "$@" || exit
	_note diff/says-no-differences "$@"
	echo 'No differences encountered'
	exit
}
