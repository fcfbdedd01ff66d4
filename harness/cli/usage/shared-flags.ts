// The flags that several commands have.
import { Option } from 'commander'
import { collect, parseJobs, parseSeconds } from './flag-values.js'

export function platformsFlag(fallback: string): Option {
  const meaning = 'those of "shport platforms", image:NAME or ssh:HOST, with "," between them and "+" between layers'
  return new Option('--on <platforms>', `${meaning} (default: as shport.toml says, else ${fallback})`).argParser(
    collect,
  )
}

export function onePlatformFlag(): Option {
  return new Option('--on <platform>', 'the platform, with "+" between layers (required)').makeOptionMandatory()
}

export function withFlag(): Option {
  const meaning = 'force a prerequisite on, with no probe; repeat it, or use commas'
  return new Option('--with <name>', meaning).argParser(collect)
}

export function withoutFlag(): Option {
  const meaning = 'force a prerequisite off, though its tool stays; repeat it, or use commas'
  return new Option('--without <name>', meaning).argParser(collect)
}

export function isolationFlag(): Option {
  const meaning =
    'enforce platforms by a mount namespace, or by PATH alone; the default, auto, tries them in that order'
  return new Option('--isolation <how>', meaning).choices(['auto', 'namespace', 'path']).env('SHPORT_ISOLATION')
}

export function jobsFlag(): Option {
  return new Option('-j, --jobs <n>', 'files to run at once (default: one for each processor)').argParser(parseJobs)
}

export function timeoutFlag(): Option {
  const meaning = 'time limit for each run of a file, or 0 for none (default: 900)'
  return new Option('--timeout <seconds>', meaning).argParser(parseSeconds)
}

export function cwdFlag(): Option {
  return new Option('--cwd <dir>', 'the working folder, or "file" for each file\'s own (default: detected)')
}

export function configFlag(): Option {
  return new Option('--config <file>', 'the config (default: the nearest shport.toml)')
}
