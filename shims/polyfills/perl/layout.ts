// Where things are in one build of zeroperl. Its module has no symbols: docs/development.md tells how these were found.

export const build = { package: '@6over3/zeroperl-ts', version: '1.0.10', bytes: 25_358_252 } as const

/** Offsets in the file. The first data segment holds constants, the whole library of modules, and more constants. */
export const file = {
  codeSection: 8301,
  firstBody: 8308,
  dataSection: 4_003_815,
  firstSegment: 4_003_833,
  secondSegment: 20_422_377,
  endOfData: 25_358_245,
  segments: 11_656,
} as const

/** Indexes of functions, under their names in Perl's and wasi-libc's sources. */
export const functions = {
  my_exit_jump: 216,
  perl_destruct: 213,
  perl_parse: 218,
  my_exit: 231,
  init_callback: 2304,
  asyncjmp_rt_start: 2279,
  do_open6: 363,
  cando: 376,
  magic_get: 517,
  magic_setsig: 525,
  magic_set: 576,
  PerlIO_close: 645,
  PerlIO_flush: 646,
  PerlIO_openn: 657,
  PerlIO_fileno: 663,
  PerlIOUnix_dup: 699,
  pp_pipe_op: 1093,
  pp_umask: 1095,
  pp_ftrowned: 1125,
  pp_chown: 1130,
  pp_mkdir: 1135,
  pp_system: 1147,
  pp_exec: 1148,
  pp_getppid: 1149,
  pp_gmtime: 1156,
  pp_alarm: 1157,
  pp_gpwent: 1163,
  pp_ggrent: 1164,
  pp_syscall: 1166,
  stack_grow: 1288,
  sv_2pv_flags: 1343,
  sv_setiv: 1347,
  sv_2nv_flags: 1368,
  sv_2mortal: 1371,
  sv_setpvn: 1375,
  newSVpvn: 1432,
  newSViv: 1442,
  sv_2io: 1444,
  taint_proper: 1457,
  taint_env: 1458,
  croak: 1563,
  ck_warner: 1588,
  my_popen_list: 1592,
  wait4pid: 1593,
  my_popen: 1594,
  dup2: 1595,
  my_pclose: 1601,
  my_mkstemp: 1622,
  access: 2339,
  open: 2349,
  stat: 2352,
  fstat: 2353,
  find_relpath: 2370,
  select: 2374,
  chdir: 2388,
  getcwd: 2392,
  lstat: 2395,
} as const

export type FunctionName = keyof typeof functions

export const initCallbackInTable = 1044

export const addresses = {
  firstSegment: 8_388_608,
  library: 8_659_392,
  /** A name, a start and an end for each of the library's files. */
  libraryIndex: 24_801_184,
  endOfFirstSegment: 24_807_152,
  PL_stack_sp: 29_956_796,
  PL_op: 29_956_800,
  PL_stack_base: 29_956_808,
  PL_stack_max: 29_956_812,
  PL_markstack_ptr: 29_956_852,
  PL_tainting: 29_956_876,
  PL_sv_undef: 29_956_968,
  PL_exit_flags: 29_990_152,
  PL_statusvalue: 29_990_256,
  PL_statusvalue_posix: 29_990_260,
  PL_forkprocess: 29_990_440,
  active_jmpbuf: 30_023_012,
  environ: 30_056_632,
  errno: 30_059_032,
} as const

export const libraryFiles = 488

export const opTypes = {
  backtick: 24,
  ftrowned: 287,
  fteowned: 288,
  chown: 304,
  chmod: 307,
  kill: 326,
  localtime: 334,
} as const

/** Offsets in structures. */
export const fields = {
  op: { type: 16, flags: 18, private: 19 },
  sv: { body: 0, flags: 8, value: 16 },
  body: { number: 24 },
  magic: { length: 12, name: 20 },
  unixLayer: { descriptor: 20 },
  jmpbuf: { state: 32_788 },
  stat: {
    dev: 0,
    ino: 8,
    nlink: 16,
    mode: 24,
    uid: 28,
    gid: 32,
    rdev: 40,
    size: 48,
    blksize: 56,
    blocks: 64,
    atime: 72,
    mtime: 88,
    ctime: 104,
    end: 144,
  },
} as const
