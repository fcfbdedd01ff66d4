# Read before the user's makefile, so that one which asks what make can do learns what 3.81 can.
MAKE_VERSION := 3.81
.FEATURES := target-specific order-only second-expansion else-if archives jobserver check-symlink
MAKE_HOST :=

# make tries to renew each makefile, and a rule that matches anything must not run for this one.
$(subst $(subst ,, ),\ ,$(MAKEFILE_LIST)): ;
.DEFAULT_GOAL :=
MAKEFILE_LIST :=
