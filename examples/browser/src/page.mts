import type { Trace } from '@waggle/explicit';
import { createSender } from '@waggle/explicit/send';

const { apiHost } = await (await fetch('/config')).json();
const sender = createSender({ apiHost, dataset: 'shop-page' });

const button = document.querySelector('button') as HTMLButtonElement;
const list = document.querySelector('ul') as HTMLUListElement;
const status = document.querySelector('p') as HTMLParagraphElement;

async function showJars(click: Trace): Promise<void> {
  // Browser to server: the request's span becomes a child of this one.
  const response = await click('fetch /jars', (span) => fetch('/jars', { headers: span.headers() }));
  const jars: string[] = await response.json();

  // Server to browser: the render continues from the header in the reply.
  const render = sender.trace({ name: 'render', from: response.headers, data: { jars: jars.length } });
  list.replaceChildren(
    ...jars.map((jar) => Object.assign(document.createElement('li'), { textContent: jar })),
  );
  await new Promise(requestAnimationFrame);
  void render.flush();
}

button.addEventListener('click', async () => {
  const click = sender.trace({ name: 'click' });
  try {
    await showJars(click);
  } finally {
    void click.flush();
    status.textContent = `Trace ${click.traceId}`;
  }
});
button.disabled = false;
