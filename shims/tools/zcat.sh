# shellcheck shell=sh

for _word
do
	case $_word in
	--force | -f* | -[!-]*f*) break ;;
	-* | *.Z) ;;
	*)
		test ! -e "$_word.Z" || continue
		_note zcat/wants-dot-Z "$@"
		printf "zcat: can't stat: %s (%s.Z): No such file or directory\n" "$_word" "$_word" >&2
		exit 1
		;;
	esac
done
exec "$_real" -dc "$@"
