import { randomUUID } from 'node:crypto';
import beeline from '@waggle/beeline';
import { type Collection, MongoClient } from 'mongodb';

beeline({ serviceName: 'harvest' });

interface Harvest {
  hive: string;
  keeper: string;
  kilograms: number;
}

const HARVESTS: Harvest[] = [
  { hive: 'orchard', keeper: 'north@example.com', kilograms: 12 },
  { hive: 'orchard', keeper: 'north@example.com', kilograms: 9 },
  { hive: 'meadow', keeper: 'south@example.com', kilograms: 15 },
];

async function report(harvests: Collection<Harvest>): Promise<void> {
  await harvests.insertMany(HARVESTS);
  await harvests.updateOne({ keeper: 'south@example.com' }, { $inc: { kilograms: 2 } });
  const totals = await harvests
    .aggregate([{ $group: { _id: '$hive', kilograms: { $sum: '$kilograms' } } }, { $sort: { _id: 1 } }])
    .toArray();
  beeline.addTraceContext({ hives: totals.length });
  for (const { _id, kilograms } of totals) console.log(`${_id}: ${kilograms} kg`);
}

async function main(): Promise<void> {
  const url = process.env.MONGODB_URL;
  if (!url) throw new Error('Set MONGODB_URL, such as to mongodb://127.0.0.1:27017');
  const client = await new MongoClient(url).connect();
  // A collection of its own, so that the example is safe to run against a server that is in use.
  const harvests = client.db('waggle_example').collection<Harvest>(`harvests_${randomUUID()}`);
  try {
    // No request comes in to start a trace, so the job starts one.
    await beeline.withTrace({ name: 'harvest report' }, () => report(harvests));
    await harvests.drop();
  } finally {
    await client.close();
    await beeline.flush();
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
