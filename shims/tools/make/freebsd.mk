# Read before the user's makefile: where FreeBSD's sys.mk and kernel differ from those of a bmake on Linux.
.MAKE.OS = FreeBSD
MACHINE = amd64
MACHINE_ARCH = amd64
.MAKE.EXPAND_VARIABLES = yes
.MAKE.ALWAYS_PASS_JOB_QUEUE = yes
