# shellcheck shell=sh

case ${1-} in
'') printf 'ProductName:\t\t%s\nProductVersion:\t\t%s\nBuildVersion:\t\tsimulated\n' "$_name" "$_release" ;;
*-productName) echo "$_name" ;;
*-productVersion) echo "$_release" ;;
*-buildVersion) echo simulated ;;
*) echo "sw_vers: unrecognized option $1" >&2 && false ;;
esac
exit
