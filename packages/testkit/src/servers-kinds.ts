import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import type { Launch } from './servers-process.js';

export type ServerName = 'postgres' | 'mysql' | 'redis';

export interface Place {
  folder: string;
  port: number;
  password: string;
}

export interface ServerKind {
  title: string;
  variable: string;
  debianPackage: string;
  homebrewFormula: string;
  /** The server's binary, if the machine has one. */
  find(): string | undefined;
  plan(binary: string, place: Place): Launch;
  url(port: number, password: string): string;
}

const SYSTEM_FOLDERS = ['/usr/sbin', '/usr/bin', '/usr/local/bin', '/usr/libexec', '/opt/homebrew/bin'];
// Debian, and Homebrew for a versioned formula, keep each version in a folder that is not on PATH.
const VERSION_PARENTS = ['/usr/lib/postgresql', '/opt/homebrew/opt', '/usr/local/opt'];

function findBinary(names: string[], isUsable: (path: string) => boolean = () => true): string | undefined {
  const versioned = VERSION_PARENTS.filter((parent) => existsSync(parent)).flatMap((parent) =>
    readdirSync(parent)
      .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
      .map((version) => join(parent, version, 'bin')),
  );
  const folders = [...(process.env.PATH ?? '').split(delimiter), ...SYSTEM_FOLDERS, ...versioned];
  const paths = names.flatMap((name) => folders.filter(Boolean).map((folder) => join(folder, name)));
  return paths.find((path) => existsSync(path) && isUsable(path));
}

const initdbOf = (postgres: string): string => join(dirname(realpathSync(postgres)), 'initdb');

const postgres: ServerKind = {
  title: 'PostgreSQL',
  variable: 'PG_URL',
  debianPackage: 'postgresql',
  homebrewFormula: 'postgresql@17',
  find: () => findBinary(['postgres'], (path) => existsSync(initdbOf(path))),
  plan: (binary, { folder, port, password }) => ({
    files: { password },
    prepare: [
      initdbOf(binary),
      `--pgdata=${folder}/data`,
      `--pwfile=${folder}/password`,
      ...'--username=waggle --auth=scram-sha-256 --encoding=UTF8 --no-locale --no-sync'.split(' '),
    ],
    serve: [binary, '-D', `${folder}/data`, '-h', '127.0.0.1', '-p', `${port}`, '-k', '', '-F'],
    ready: /ready to accept connections/,
    signal: 'QUIT',
  }),
  url: (port, password) => `postgres://waggle:${password}@127.0.0.1:${port}/postgres`,
};

const mysql: ServerKind = {
  title: 'MySQL',
  variable: 'MYSQL_URL',
  debianPackage: 'mariadb-server',
  homebrewFormula: 'mariadb',
  find: () => findBinary(['mariadbd', 'mysqld']),
  plan(binary, { folder, port, password }) {
    const shared = ['--no-defaults', `--datadir=${folder}/data`];
    const installer = findBinary(['mariadb-install-db', 'mysql_install_db']);
    const setUp = [
      'CREATE DATABASE waggle CHARACTER SET utf8mb4;',
      `CREATE USER waggle@'127.0.0.1' IDENTIFIED BY '${password}';`,
      "GRANT ALL ON *.* TO waggle@'127.0.0.1';",
    ];
    return {
      files: { 'init.sql': `${setUp.join('\n')}\n` },
      // Oracle's MySQL has no installer: the server makes its own data folder.
      prepare: installer
        ? [installer, ...shared, '--skip-test-db', '--skip-name-resolve', '--innodb-log-file-size=8M']
        : [binary, ...shared, '--initialize-insecure'],
      serve: [
        binary,
        ...shared,
        `--port=${port}`,
        `--init-file=${folder}/init.sql`,
        ...'--bind-address=127.0.0.1 --socket=server.sock --skip-name-resolve --loose-mysqlx=OFF'.split(' '),
        ...'--innodb-log-file-size=8M --innodb-flush-log-at-trx-commit=0'.split(' '),
      ],
      ready: /ready for connections/,
      signal: 'KILL',
    };
  },
  url: (port, password) => `mysql://waggle:${password}@127.0.0.1:${port}/waggle`,
};

const redis: ServerKind = {
  title: 'Redis',
  variable: 'REDIS_URL',
  debianPackage: 'redis-server',
  homebrewFormula: 'redis',
  find: () => findBinary(['redis-server', 'valkey-server']),
  plan: (binary, { port }) => ({
    serve: [binary, '--bind', '127.0.0.1', '--port', `${port}`, '--save', ''],
    ready: /ready to accept connections/i,
    signal: 'KILL',
  }),
  url: (port) => `redis://127.0.0.1:${port}`,
};

export const SERVER_KINDS: Record<ServerName, ServerKind> = { postgres, mysql, redis };
