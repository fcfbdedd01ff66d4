const raw = String.raw

export default {
  macos: [
    ['printf ab | rev', 'ba\n', 'rev/ends-the-line'],
    ['export LC_ALL=C.UTF-8; echo éa | rev', 'aé\n'],
    [raw`export LC_ALL=C.UTF-8; printf '\377\n' | rev`, false, 'locale/refuses-bad-utf-8'],
  ],
}
