// Prints the milliseconds that it takes to require and configure the package named on the command line,
// and, if asked, to deliver one trace too.
const [name = '', apiHost, until] = process.argv.slice(2);
const startedAt = process.hrtime.bigint();
const printElapsed = (): void => {
  const elapsedMs = Number(process.hrtime.bigint() - startedAt) / 1e6;
  console.log(elapsedMs);
};

const beeline = require(name)({ apiHost, writeKey: 'bench-key', serviceName: 'bench' });
if (until === 'delivered') {
  beeline.withTrace({ name: 'first' }, () => {});
  beeline.flush().then(printElapsed);
} else printElapsed();
