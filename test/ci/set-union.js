// gitlab-ci-local calls this method of Node 22 as it loads. Its releases for Node 20 would install over a hundred packages.
Set.prototype.union ??= function (other) {
  return new Set([...this, ...other])
}
