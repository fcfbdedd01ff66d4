# Read before the user's makefile: where FreeBSD's sys.mk and kernel differ from those of a bmake on Linux.
.MAKE.OS = FreeBSD
MACHINE = amd64
MACHINE_ARCH = amd64
.MAKE.EXPAND_VARIABLES = yes
.MAKE.ALWAYS_PASS_JOB_QUEUE = yes

# Recipes run under sh -e. The rest tells bmake how to turn echoing on and off there.
.SHELL: name=sh path=/bin/sh errFlag=e hasErrCtl=yes check="set -e" ignore="set +e" \
	echoFlag=v echo="set -v" quiet="set -" filter="set -"
