// Prints the milliseconds that it takes to require and configure the package named on the command line.
const startedAt = process.hrtime.bigint();
require(process.argv[2] ?? '')({ apiHost: process.argv[3], writeKey: 'bench-key', serviceName: 'bench' });
console.log(Number(process.hrtime.bigint() - startedAt) / 1e6);
