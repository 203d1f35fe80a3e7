const SKUS = ['honey', 'wax', 'frames', 'veil', 'honey', 'smoker', 'wax'];
const CUSTOMERS = ['free', 'team', 'enterprise'];
const SHOPPERS = 4;
const VISITS_EACH = 30;

/** Makes one request, and returns its trace's id. */
async function visit(url: string, method: string, customer: string): Promise<string> {
  const reply = await fetch(url, { method, headers: { 'x-customer': customer } });
  await reply.arrayBuffer();
  return reply.headers.get('x-trace-id') ?? '';
}

/** Returns the ids of two traces to look at: a checkout that works, and one that fails. */
export async function sendTraffic(storefront: string): Promise<string[]> {
  async function shop(shopper: number): Promise<void> {
    for (let index = shopper; index < SHOPPERS * VISITS_EACH; index += SHOPPERS) {
      const [method, path] = index % 5 === 0 ? ['POST', 'checkout'] : ['GET', 'products'];
      await visit(
        `${storefront}/${path}/${SKUS[index % SKUS.length]}`,
        method,
        CUSTOMERS[index % CUSTOMERS.length] as string,
      );
    }
  }
  await Promise.all(Array.from({ length: SHOPPERS }, (_, shopper) => shop(shopper)));
  return [
    await visit(`${storefront}/checkout/honey`, 'POST', 'team'),
    await visit(`${storefront}/checkout/smoker`, 'POST', 'free'),
  ];
}
