import type { RulesSource } from '@waggle/sampling';
import { Setting } from '@waggle/sampling/internal';
import { MIN_MEMORY_BYTES, parseSize } from './memory.js';

/** Each option wins over its counterpart in `config`. */
export interface RelayOptions {
  /** The path of a Refinery rules file, or the same as an object. */
  rules: RulesSource;
  /** The base URL of the Events API that kept events go to. */
  upstream?: string | undefined;
  /** The path of a Refinery config.yaml, or the same as an object. */
  config?: string | object | undefined;
  /** Default 127.0.0.1. */
  host?: string | undefined;
  /** Default 8080; 0 picks a free one. */
  port?: number | undefined;
  /** Bytes, or text such as `1GiB`. Default 512 MiB. */
  maxMemory?: number | string | undefined;
  /** Send everything, marked with what would have happened. */
  dryRun?: boolean | undefined;
  /** Default: standard error. */
  log?: ((message: string) => void) | undefined;
}

export function checkOptions(options: RelayOptions): void {
  const top = new Setting(options ?? {});
  top.allow(['rules', 'upstream', 'config', 'host', 'port', 'maxMemory', 'dryRun', 'log'], 'option');
  top.require('rules');
  // An empty host would listen on every interface.
  if (top.get('host').text() === '') top.get('host').expected('a host name or an address');
  top.get('port').integer({ max: 65_535 });
  top.get('dryRun').boolean();
  const memory = top.get('maxMemory');
  if ((parseSize(memory.value) ?? 0) < MIN_MEMORY_BYTES)
    memory.expected('a size of 1MiB or more, such as 512MiB');
  if (typeof top.get('log').value !== 'function') top.get('log').expected('a function');
  top.finish();
}
