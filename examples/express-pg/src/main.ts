import type { AddressInfo } from 'node:net';
import beeline from '@waggle/beeline';
import express from 'express';
import { Pool } from 'pg';

beeline({ serviceName: 'catalog' });

const { PG_URL, PORT = '3000' } = process.env;
if (!PG_URL) {
  console.error('Set PG_URL, such as to postgres://user:password@127.0.0.1:5432/postgres');
  process.exit(1);
}

const pool = new Pool({ connectionString: PG_URL, max: 2 });
const app = express();

app.get('/tables/:table/columns', async (request, response) => {
  const { rows } = await pool.query<{ column_name: string }>(
    'select column_name from information_schema.columns where table_name = $1 order by ordinal_position',
    [request.params.table],
  );
  beeline.addTraceContext({ columns: rows.length });
  response.status(rows.length > 0 ? 200 : 404).json(rows.map((row) => row.column_name));
});

const server = app.listen(Number(PORT), '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => server.close(() => Promise.all([pool.end(), beeline.flush()])));
}
