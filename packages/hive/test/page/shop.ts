/** Made-up traffic of a small shop, with the fields that the SDK sends. After a deploy, one payment provider goes bad. */

export interface WireEvent {
  time: number;
  data: Record<string, unknown>;
}

const STACK = `GatewayTimeoutError: Card issuer did not answer within 300 ms
    at CardGateway.authorize (src/gateways/card.js:88:13)
    at async withRetry (src/retry.js:21:14)
    at async charge (src/routes/charges.js:42:19)`;
const USERS = ['ada', 'bo', 'cy', 'dee', 'eli', 'fay'].map((name) => `${name}@example.com`);

let seed = 7;
function random() {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed / 2_147_483_647;
}
const about = (ms: number) => ms * Math.exp((random() + random() - 1) * 0.7);
const oneOf = <T>(items: T[]) => items[Math.floor(random() * items.length)];
const hex = (length: number) => Array.from({ length }, () => oneOf([...'0123456789abcdef'])).join('');

/** A span in the making. `at` is where its next child starts. */
class Span {
  readonly id = hex(16);
  at: number;

  constructor(
    readonly events: WireEvent[],
    readonly start: number,
    readonly data: Record<string, unknown>,
    readonly parent?: Span,
  ) {
    this.at = start + about(0.8);
  }

  child(data: Record<string, unknown>, work: number | ((span: Span) => void)) {
    const { 'trace.trace_id': traceId, 'service.name': service } = this.data;
    const span = new Span(
      this.events,
      this.at,
      { 'trace.trace_id': traceId, 'service.name': service, ...data },
      this,
    );
    if (typeof work === 'number') span.at += about(work);
    else work(span);
    this.at = span.end() + about(0.4);
  }

  parallel(...works: (() => void)[]) {
    const start = this.at;
    const ends = works.map((work, index) => {
      this.at = start + index * 0.4;
      work();
      return this.at;
    });
    this.at = Math.max(...ends);
  }

  sql(statement: string, ms: number) {
    this.child({ name: 'query', 'meta.type': 'pg', 'db.query': statement, 'db.rows_affected': 1 }, ms);
  }

  redis(command: string) {
    this.child({ name: command, 'meta.type': 'ioredis' }, 1.2);
  }

  call(service: string, method: string, route: string, work: (span: Span) => void) {
    const fields = {
      name: method,
      'meta.type': 'http',
      url: `http://${service}:8080${route.replace(/:\w+/, '4412')}`,
      'response.status_code': 200,
    };
    this.child(fields, (client) => {
      client.at += about(1.5);
      client.child({ ...served(method, route), 'service.name': service, 'meta.span_type': 'subroot' }, work);
    });
  }

  note(name: string, data: Record<string, unknown>) {
    const { 'trace.trace_id': traceId, 'service.name': service } = this.data;
    const ids = { 'trace.trace_id': traceId, 'trace.parent_id': this.id, 'service.name': service };
    this.events.push({
      time: this.at,
      data: { name, 'meta.annotation_type': 'span_event', ...ids, ...data },
    });
  }

  end() {
    const end = this.at + about(0.6);
    const duration_ms = Number((end - this.start).toFixed(3));
    const ids = { 'trace.span_id': this.id, 'trace.parent_id': this.parent?.id };
    this.events.push({ time: this.start, data: { ...this.data, ...ids, duration_ms } });
    return end;
  }
}

function served(method: string, route: string) {
  const fields = { 'request.method': method, 'http.route': route, 'response.status_code': '200' };
  return { name: 'request', 'meta.type': 'express', ...fields };
}

function charge(payments: Span, provider: string, isSick: boolean) {
  const fields = {
    name: 'authorize card',
    'app.provider': provider,
    'app.amount': 84.5,
    'app.currency': 'EUR',
  };
  payments.sql('SELECT * FROM cards WHERE user_id = $1', 5);
  if (isSick) {
    const error = { error: 'Card issuer did not answer within 300 ms', 'error.type': 'GatewayTimeoutError' };
    payments.child({ ...fields, ...error, 'error.stack': STACK, 'app.attempt': 1 }, (span) => {
      span.at += 40;
      span.note('connected', { 'tls.version': '1.3' });
      span.at += 260;
    });
    payments.at += about(25);
    payments.note('retrying', { 'app.attempt': 2 });
  }
  payments.child({ ...fields, 'app.attempt': isSick ? 2 : 1 }, isSick ? 130 : 70);
  payments.sql('INSERT INTO charges (order_id, amount) VALUES ($1, $2)', 9);
}

function checkout(root: Span, provider: string, isSick: boolean) {
  root.redis('get');
  root.call('cart', 'GET', '/carts/:id', (cart) =>
    cart.sql('SELECT * FROM cart_items WHERE cart_id = $1', 24),
  );
  root.parallel(
    () =>
      root.call('inventory', 'POST', '/reservations', (inventory) => {
        for (let item = 0; item < 3; item++)
          inventory.sql('UPDATE stock SET held = held + $1 WHERE sku = $2', 22);
      }),
    () => root.call('shipping', 'GET', '/quotes', (shipping) => shipping.child({ name: 'rate parcel' }, 42)),
  );
  root.call('payments', 'POST', '/charges', (payments) => charge(payments, provider, isSick));
  root.sql('INSERT INTO orders (user_id, total) VALUES ($1, $2)', 18);
  root.child({ name: 'renderToString', 'meta.type': 'react' }, 20);
}

function visit(events: WireEvent[], time: number, isAfterDeploy: boolean) {
  const route = oneOf(['/checkout', '/products/:id', '/products/:id', '/search', '/health']);
  const root = new Span(events, time, {
    ...served(route === '/checkout' ? 'POST' : 'GET', route),
    'trace.trace_id': hex(32),
    'service.name': 'storefront',
    'meta.span_type': 'root',
    'request.xhr': route === '/search',
    'request.user.email': oneOf(USERS),
    'app.region': oneOf(['eu-west', 'us-east', 'ap-south']),
    'app.build': isAfterDeploy ? '2.4.0' : '2.3.9',
  });
  if (route === '/checkout') {
    const provider = oneOf(['northpay', 'southbank', 'eastcard']);
    root.data['app.provider'] = provider;
    checkout(root, provider, isAfterDeploy && provider === 'northpay');
  } else if (route === '/search') root.sql('SELECT * FROM products WHERE name ILIKE $1', 60);
  else if (route !== '/health') {
    root.redis('get');
    root.call('inventory', 'GET', '/stock/:sku', (stock) =>
      stock.sql('SELECT count FROM stock WHERE sku = $1', 7),
    );
  }
  root.end();
}

/** Evenly over the last `minutes`, with the deploy at two thirds. */
export function shopTraffic(visits: number, minutes: number) {
  const events: WireEvent[] = [];
  const length = minutes * 60_000;
  const start = Date.now() - length - 2000;
  for (let index = 0; index < visits; index++) {
    visit(events, Math.floor(start + ((index + random()) / visits) * length), index >= (visits * 2) / 3);
  }
  return { events, deployedAt: start + (length * 2) / 3 };
}
