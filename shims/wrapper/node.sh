# shellcheck shell=sh

# Usage: _shport_exec_node ARGUMENT...
# These variables would change Node's start, or nearly double it. They pass
# under other names, and own-bytes.ts puts them back for the commands it runs.
_shport_exec_node () {
	test -z "${NODE_OPTIONS+set}" || export SHPORT_NODE_OPTIONS="$NODE_OPTIONS"
	test -z "${NODE_EXTRA_CA_CERTS+set}" || export SHPORT_NODE_EXTRA_CA_CERTS="$NODE_EXTRA_CA_CERTS"
	unset NODE_OPTIONS NODE_EXTRA_CA_CERTS
	exec "$_shport_node" "$_shport_main" "$@"
}
