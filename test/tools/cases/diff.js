export default {
  solaris: [[': >f; diff -u f f', 'No differences encountered\n', 'diff/says-no-differences']],
}
