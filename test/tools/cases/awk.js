export default {
  solaris: [["echo a | nawk -v x=b '{ gsub(/a/, x); print }'", 'b\n']],
}
