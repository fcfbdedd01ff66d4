# Read before the user's makefile: where OpenBSD differs from a bmake on Linux.
MACHINE = amd64
MACHINE_ARCH = amd64
