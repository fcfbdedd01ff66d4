# shellcheck shell=sh

_is_plain () {
	for _word
	do
		case $_word in
		[io]f=* | conv=notrunc) ;;
		*=*[!0-9k]* | speed=* | files=*) return 1 ;;
		*=*) ;;
		*) return 1 ;;
		esac
	done
}
