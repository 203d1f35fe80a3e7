import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript-api';
import { ROUTES } from './routes.js';
import { publicEntries, ROOT } from './workspace.js';

export const REPORT_PATH = join(ROOT, 'docs/api-report.txt');

const OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  types: [],
};
const printer = ts.createPrinter({ removeComments: true });

function entryFile(entry: string, mode: ts.ResolutionMode): string {
  const file = ts.resolveModuleName(
    entry,
    __filename,
    OPTIONS,
    ts.sys,
    undefined,
    undefined,
    mode,
  ).resolvedModule;
  if (!file) throw new Error(`${entry} has no types`);
  return file.resolvedFileName;
}

function packageOf(node: ts.Node): string | undefined {
  return /^packages\/([^/]+)\/dist\//.exec(relative(ROOT, node.getSourceFile().fileName))?.[1];
}

/** The top-level statement that declares a symbol, unless that is an import or a whole file. */
function statementOf(declaration: ts.Node): ts.Node | undefined {
  const statement = ts.findAncestor(declaration, (node) => node.parent && ts.isSourceFile(node.parent));
  return statement && !ts.isImportDeclaration(statement) ? statement : undefined;
}

/** Each entry's names, and every declaration of ours that they reach. */
function describeTypes(): string[] {
  const entries = publicEntries()
    .flatMap((entry) => [
      { label: `require('${entry}')`, file: entryFile(entry, ts.ModuleKind.CommonJS) },
      { label: `import('${entry}')`, file: entryFile(entry, ts.ModuleKind.ESNext) },
    ])
    .filter(({ file }, index, all) => file !== all[index - 1]?.file);
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    OPTIONS,
  );
  const checker = program.getTypeChecker();
  const reached = new Set<ts.Node>();

  function reach(symbol: ts.Symbol | undefined): void {
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const statement of (target?.declarations ?? []).map(statementOf)) {
      if (!statement || reached.has(statement) || !packageOf(statement)) continue;
      reached.add(statement);
      visit(statement);
    }
  }
  function visit(node: ts.Node): void {
    if (ts.isIdentifier(node)) reach(checker.getSymbolAtLocation(node));
    ts.forEachChild(node, visit);
  }

  const names = entries.map(({ label, file }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.Node);
    const whole = module?.exports?.get(ts.InternalSymbolName.ExportEquals);
    const exported = module && !whole ? checker.getExportsOfModule(module) : [];
    for (const symbol of [whole, ...exported]) reach(symbol);
    const listed = whole
      ? `is ${checker.getAliasedSymbol(whole).name}`
      : `has ${
          exported
            .map(({ name }) => name)
            .sort()
            .join(', ') || 'no names'
        }`;
    return `${label} ${listed}`;
  });
  const declarations = [...reached].map((statement) => {
    const text = printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile());
    return `${packageOf(statement)}: ${text.replace(/^(export )?(declare )?/, '').replace(/^ +(#private|private .*);\n/gm, '')}`;
  });
  return [names.join('\n'), ...declarations.sort()];
}

/** Every command's usage line and flags, without their wording. */
function describeCommand(words: string[]): string[] {
  const help = execFileSync(
    process.execPath,
    [join(ROOT, 'packages/cli/bin/waggle.js'), ...words, '--help'],
    { encoding: 'utf8' },
  );
  const [usage = ''] = help.split('\n');
  const flags = help.match(/^ {2}-\S.*?(?= {2}|$)/gm) ?? [];
  const subcommands = help.split('\nCommands:\n')[1]?.match(/(?<=^ {2})(?!help\b)\w[\w-]*/gm) ?? [];
  return [[usage, ...flags].join('\n'), ...subcommands.flatMap((name) => describeCommand([...words, name]))];
}

function describeRoutes(): string[] {
  return Object.entries(ROUTES).map(([server, routes]) =>
    routes.map((route) => `${server}: ${route}`).join('\n'),
  );
}

export function apiReport(): string {
  const heading = 'The public API, which later releases must keep. Written by `npm run api:update`.';
  return `${[heading, ...describeTypes(), ...describeCommand([]), ...describeRoutes()].join('\n\n')}\n`;
}

if (require.main === module) writeFileSync(REPORT_PATH, apiReport());
