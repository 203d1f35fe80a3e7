import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import type { Launch } from './servers-process.js';

export type ServerName = 'postgres' | 'mysql' | 'mongo' | 'redis';

export interface Place {
  folder: string;
  port: number;
  password: string;
}

export interface ServerKind {
  title: string;
  variable: string;
  /** Where to get the server. */
  install: string;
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
  const paths = folders.filter(Boolean).flatMap((folder) => names.map((name) => join(folder, name)));
  return paths.find((path) => existsSync(path) && isUsable(path));
}

const initdbOf = (postgres: string): string => join(dirname(realpathSync(postgres)), 'initdb');

const postgres: ServerKind = {
  title: 'PostgreSQL',
  variable: 'PG_URL',
  install: 'apt-get install postgresql, or brew install postgresql@17',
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
  install: 'apt-get install mariadb-server, or brew install mariadb',
  find: () => findBinary(['mariadbd', 'mysqld']),
  plan(binary, { folder, port, password }) {
    const shared = ['--no-defaults', `--datadir=${folder}/data`];
    const installer = basename(binary) === 'mariadbd' && findBinary(['mariadb-install-db']);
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
        ...'--loose-innodb-log-file-size=8M --innodb-flush-log-at-trx-commit=0'.split(' '),
      ],
      ready: /ready for connections/,
      signal: 'KILL',
    };
  },
  // Without TLS, MySQL's sign-in needs the server's key, which mysql2 fetches only when told to.
  url: (port, password) => `mysql://waggle:${password}@127.0.0.1:${port}/waggle?allowPublicKeyRetrieval=true`,
};

const mongo: ServerKind = {
  title: 'MongoDB',
  variable: 'MONGODB_URL',
  install: "8.0 or later, from MongoDB or as conda-forge's mongodb, with mongod on PATH",
  find: () => findBinary(['mongod']),
  plan: (binary, { folder, port }) => ({
    serve: [binary, `--dbpath=${folder}`, `--port=${port}`, '--bind_ip=127.0.0.1', '--nounixsocket'],
    ready: /mongod startup complete/,
    signal: 'KILL',
  }),
  url: (port) => `mongodb://127.0.0.1:${port}`,
};

const redis: ServerKind = {
  title: 'Redis',
  variable: 'REDIS_URL',
  install: 'apt-get install redis-server, or brew install redis',
  find: () => findBinary(['redis-server', 'valkey-server']),
  plan: (binary, { port }) => ({
    serve: [binary, '--bind', '127.0.0.1', '--port', `${port}`, '--save', ''],
    ready: /ready to accept connections/i,
    signal: 'KILL',
  }),
  url: (port) => `redis://127.0.0.1:${port}`,
};

export const SERVER_KINDS: Record<ServerName, ServerKind> = { postgres, mysql, mongo, redis };
