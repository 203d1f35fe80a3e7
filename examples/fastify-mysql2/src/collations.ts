import type { FastifyInstance } from 'fastify';
import { createPool, type RowDataPacket } from 'mysql2/promise';

/** A plugin with a pool of its own. Nothing here knows of tracing. */
export async function collations(app: FastifyInstance, { uri }: { uri: string }): Promise<void> {
  const pool = createPool({ uri, connectionLimit: 2 });
  app.addHook('onClose', () => pool.end());

  app.get<{ Params: { charset: string } }>('/:charset', async (request) => {
    const [rows] = await pool.execute<RowDataPacket[]>(
      'select collation_name as name from information_schema.collations where character_set_name = ?',
      [request.params.charset],
    );
    return rows.map((row) => row.name);
  });
}
