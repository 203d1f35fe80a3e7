import { once } from 'node:events';
import { describe, expect, it, onTestFinished } from 'vitest';
import { hasServer } from 'waggle-testkit';
import { expectOwnTraces, mark, paths, require, SECRET, sent, traced, usePostgres } from './support.js';

describe.skipIf(!hasServer('postgres', 'the knex and Sequelize tests'))(
  'libraries over pg that need no patch',
  () => {
    const db = usePostgres();
    const { sdk } = db;
    const { Sequelize } = require('sequelize');
    const failing = `select '${SECRET}'::int`;

    it('keeps context through knex: promises, callbacks, transactions and streams', async () => {
      const knex = require('knex')({
        client: 'pg',
        connection: db.url,
        version: '15',
        pool: { min: 0, max: 1 },
      });
      onTestFinished(() => knex.destroy());
      const works = [
        (sql) => knex.raw(sql).then(() => mark('after')),
        (sql) => new Promise((done) => knex.raw(sql).asCallback(() => done(mark('after')))),
        (sql) =>
          once(
            knex
              .raw(sql)
              .stream()
              .on('data', () => mark('after')),
            'close',
          ),
      ];
      for (const work of works) {
        await expectOwnTraces(sdk, work);
        sdk.receiver.reset();
      }
      await Promise.all(
        [1, 2].map((id) => traced(async () => knex.transaction((trx) => trx.raw(`select ${id}`)), `t${id}`)),
      );
      expect(paths(await sdk.spans())).toEqual(
        [1, 2].flatMap((id) => [`t${id}`, `t${id} > BEGIN;`, `t${id} > COMMIT;`, `t${id} > select ${id}`]),
      );
      await expect(traced(async () => knex.raw(`select 1/0, '${SECRET}'`))).rejects.toThrow(SECRET);
      await sdk.spans();
      expect(sent(sdk)).not.toContain(SECRET);
    });

    it('keeps context through Sequelize: queries, and transactions with hooks', async () => {
      const sequelize = new Sequelize(db.url, {
        dialectModule: require('pg'),
        logging: false,
        pool: { max: 1 },
      });
      onTestFinished(() => sequelize.close());
      await sequelize.authenticate();
      await expectOwnTraces(sdk, (sql) => sequelize.query(sql).then(() => mark('after')));
      sdk.receiver.reset();
      const transact = (id) =>
        sequelize.transaction((transaction) => {
          transaction.afterCommit(() => mark('hook'));
          return sequelize.query(`select ${id}`, { transaction });
        });
      await Promise.all([1, 2].map((id) => traced(() => transact(id), `t${id}`)));
      expect(paths(await sdk.spans())).toEqual(
        [1, 2].flatMap((id) =>
          ['', ' > COMMIT;', ' > START TRANSACTION;', ' > hook', ` > select ${id}`].map(
            (path) => `t${id}${path}`,
          ),
        ),
      );
      await expect(traced(() => sequelize.query(failing))).rejects.toThrow(SECRET);
      await sdk.spans();
      expect(sent(sdk)).not.toContain(SECRET);
    });
  },
);
