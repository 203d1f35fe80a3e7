import { setTimeout as sleep } from 'node:timers/promises';

const SKUS = ['honey', 'wax', 'frames', 'veil', 'honey', 'smoker', 'wax'];
const CUSTOMERS = ['free', 'team', 'enterprise'];
const SHOPPERS = 4;
const VISITS_EACH = 30;
const TRICKLE_VISITS = 7000;

/** Makes one request, and returns its trace's id. */
async function visit(url: string, method: string, customer: string): Promise<string> {
  const reply = await fetch(url, { method, headers: { 'x-customer': customer } });
  await reply.arrayBuffer();
  return reply.headers.get('x-trace-id') ?? '';
}

function nthVisit(storefront: string, index: number): Promise<string> {
  const [method, path] = index % 5 === 0 ? ['POST', 'checkout'] : ['GET', 'products'];
  return visit(
    `${storefront}/${path}/${SKUS[index % SKUS.length]}`,
    method,
    CUSTOMERS[index % CUSTOMERS.length] as string,
  );
}

/** A visit every half second or so, for about an hour or until `signal`, so that the charts move. */
export async function trickle(storefront: string, signal: AbortSignal): Promise<void> {
  for (let index = 0; index < TRICKLE_VISITS && !signal.aborted; index++) {
    await nthVisit(storefront, index);
    await sleep(Math.random() * 1000, undefined, { signal });
  }
}

/** Returns the ids of two traces to look at: a checkout that works, and one that fails. */
export async function sendTraffic(storefront: string): Promise<string[]> {
  async function shop(shopper: number): Promise<void> {
    for (let index = shopper; index < SHOPPERS * VISITS_EACH; index += SHOPPERS)
      await nthVisit(storefront, index);
  }
  await Promise.all(Array.from({ length: SHOPPERS }, (_, shopper) => shop(shopper)));
  return [
    await visit(`${storefront}/checkout/honey`, 'POST', 'team'),
    await visit(`${storefront}/checkout/smoker`, 'POST', 'free'),
  ];
}
