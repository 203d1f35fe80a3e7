import beeline from '@waggle/beeline';

// Outside the handler, so that it runs once. The key and host come from the environment.
beeline({ serviceName: 'greeter' });

export interface Invocation {
  headers?: { traceparent?: string };
  name?: string;
}

export interface Reply {
  statusCode: number;
  body: string;
}

function greet(name: string | undefined): Reply {
  if (!name) throw new Error('a name is required');
  return { statusCode: 200, body: `Hello, ${name}` };
}

export async function handler({ headers, name }: Invocation): Promise<Reply> {
  const caller = beeline.w3c.unmarshalTraceContext(headers?.traceparent ?? '');
  try {
    return await beeline.withTrace(
      { name: 'invocation' },
      async () => beeline.withSpan({ name: 'greet' }, () => greet(name)),
      caller?.traceId,
      caller?.parentSpanId,
    );
  } finally {
    await beeline.flush();
  }
}
