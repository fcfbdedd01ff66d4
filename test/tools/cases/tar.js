export default {
  macos: [
    [': >f; tar -cf a.tar -s ,^,pkg/, --no-mac-metadata f; tar tf a.tar', 'pkg/f\n'],
    ['tar --sort=name -cf a.tar .', false, 'tar/no--sort'],
  ],
  solaris: [['tar czf a.tgz .', false, 'tar/no-z']],
}
