const raw = String.raw

export default {
  freebsd: [
    ['export LC_ALL=C.UTF-8; echo éxyz | cut -c2-3', 'xy\n', 'locale/counts-characters'],
    ['export LC_ALL=C.UTF-8; echo éxyz >f; cut -c1,3- f', 'éyz\n', 'locale/counts-characters'],
    ['export LC_ALL=C.UTF-8; printf abc | cut -c2', 'b\n'],
    [raw`export LC_ALL=C.UTF-8; printf 'a\377b\n' | cut -c1-3`, false, 'locale/refuses-bad-utf-8'],
    ['export LC_ALL=C.UTF-8; echo aébéc | cut -d é -f 2-', 'béc\n'],
    [raw`printf 'a  b\tc\nplain\n' | cut -w -f 1,3`, 'a\tc\nplain\n'],
    ['echo abc | cut -c 1 -c 3; echo abc | cut -c 3-1', 'ac\n\n'],
    ["echo a | cut -d '' -f 1", false, 'cut/needs-a-delimiter'],
    ['echo a | cut -n -c 1', false, 'cut/n-needs-b'],
  ],
  openbsd: [
    ['echo a | cut --complement -c1', false, 'cut/no--complement'],
    ['echo a | cut -n -c1', false, 'cut/n-needs-b'],
  ],
  netbsd: [['echo a:b | cut -d: -f2', 'b\n']],
}
