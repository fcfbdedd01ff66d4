# shellcheck shell=sh
#
# It only reads, and knows the few names that scripts use to size their work.

_bare=
for _word
do
	case $_word in
	-n) _bare=t && continue ;;
	hw.ncpu | hw.activecpu | hw.logicalcpu | hw.physicalcpu | kern.smp.cpus) _value=$_processors ;;
	hw.memsize | hw.physmem) _value=$_memory ;;
	kern.ostype) _value=$_s ;;
	kern.osrelease) _value=$_r ;;
	*)
		echo "sysctl: unknown oid '$_word'" >&2
		exit 1
		;;
	esac
	test -n "$_bare" || _value="$_word: $_value"
	echo "$_value"
done
exit
