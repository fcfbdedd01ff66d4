# shellcheck shell=sh

# Only a format is plain: any other operand would set the clock.
_check_operand () {
	test "$_operands" = 1 || return
	case $1 in
	[!+]* | '' | *%[!aAbBcCdDeFgGhHIjmMnprRStTuUVwWxXyYzZs%]*) return 1 ;;
	*%s*) ! _holds date/no-seconds && ! _holds date/only-posix-conversions ;;
	esac
}
