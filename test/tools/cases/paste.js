export default {
  freebsd: [["echo a | paste -d '' - -", false, 'paste/needs-a-delimiter']],
}
