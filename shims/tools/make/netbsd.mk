# Read before the user's makefile: where NetBSD differs from a bmake on Linux.
.MAKE.OS = NetBSD
MACHINE = amd64
MACHINE_ARCH = x86_64
