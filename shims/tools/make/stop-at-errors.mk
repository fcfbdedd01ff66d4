# Recipes run under sh -e. The rest tells bmake how to turn echoing on and off there.
.SHELL: name=sh path=/bin/sh errFlag=e hasErrCtl=yes check="set -e" ignore="set +e" \
	echoFlag=v echo="set -v" quiet="set -" filter="set -"
