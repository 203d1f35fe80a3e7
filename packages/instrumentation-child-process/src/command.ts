import { type Fields, maskUrl } from '@waggle/core/kit';

export interface ChildProcessOptions {
  includeArguments: boolean;
}

/** What Node makes of any call's arguments. With a shell, `file` is that, and the command is the last argument. */
export interface Launch {
  file: string;
  args?: string[];
  shell?: unknown;
  windowsVerbatimArguments?: boolean;
}

// A program is named near the start, and the rest of a long script need not be searched.
const SEARCHED_LENGTH = 2048;
const ASSIGNMENTS = /^\s*(?:\w+=(?:'[^']*'|"[^"\\`$]*"|[\w.,:/@%+=~-])*[ \t]+)*/;
const PROGRAM = /^(?:"([^"`$=]+)"|'([^'=]+)'|([\w.:/\\@+~-]+))(?=$|[\s;|&])/;

/** The first word after any `NAME=value`. Undefined if it would take a shell to tell which word that is. */
export function programIn(command: string): string | undefined {
  const start = command.slice(0, SEARCHED_LENGTH);
  const [, doubleQuoted, singleQuoted, bare] = PROGRAM.exec(start.replace(ASSIGNMENTS, '')) ?? [];
  return doubleQuoted ?? singleQuoted ?? bare;
}

function commandOf({ args, windowsVerbatimArguments }: Launch): string {
  const command = args?.at(-1) ?? '';
  // Node puts a command for cmd.exe in quotes.
  return windowsVerbatimArguments && process.platform === 'win32' ? command.slice(1, -1) : command;
}

export function programOf(launch: Launch, hasStarted: boolean): string {
  if (launch.shell) return programIn(commandOf(launch)) ?? launch.file;
  // A "file" that could not be started is often a whole command line, given by mistake.
  return hasStarted || !/\s/.test(launch.file) ? launch.file : (programIn(launch.file) ?? 'unknown');
}

export function argumentFields(launch: Launch): Fields {
  if (launch.shell) return { 'exec.command': maskUrl(commandOf(launch)) };
  return { 'exec.args': launch.args?.slice(1).map((each) => maskUrl(String(each))) ?? [] };
}
