export default {
  solaris: [['id -u', false, 'id/no-u']],
}
