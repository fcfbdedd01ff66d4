export default {
  netbsd: [["uuidgen -n 2 | grep -c '^[-0-9a-f]*$'", '2\n']],
}
