# shellcheck shell=sh

# Printing some fields is the commonest program, and every awk does it alike.
_is_plain () {
	test -n "$_real" || return
	case ${1-} in
	-F[:,/=\;]) shift ;;
	esac
	case ${1-} in
	'{print $'*'}' | '{ print $'*'}') _fields=${1#*print} ;;
	*) return 1 ;;
	esac
	shift
	_fields=${_fields%\}}
	while _field=${_fields%%,*} && _field=${_field# }
	do
		case ${_field% } in
		\$[0-9] | \$NF) ;;
		*) return 1 ;;
		esac
		test "${_fields#*,}" != "$_fields" || break
		_fields=${_fields#*,}
	done
	for _word
	do
		case $_word in
		-* | *=*) return 1 ;;
		esac
		test -f "$_word" && test -r "$_word" || return
	done
}

_translate () {
	_exec_node "$_facts" "$@"
}
