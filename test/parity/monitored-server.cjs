// Serves a few requests on one framework with one monitoring library, by the recipes in docs/monitoring.md, and prints
// the names that the library gave them. It is a program of its own, as tracers patch modules before anything loads them.
const [tool, framework] = process.argv.slice(2);
const kind = framework.replace(/\d$/, '');

const TOOLS = {
  opentelemetry() {
    const { context } = require('@opentelemetry/api');
    const { getRPCMetadata } = require('@opentelemetry/core');
    const { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } = require('@opentelemetry/sdk-trace-node');
    const exporter = new InMemorySpanExporter();
    const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
    provider.register();
    for (const instrumentation of [
      new (require('@opentelemetry/instrumentation-http').HttpInstrumentation)({
        disableOutgoingRequestInstrumentation: true,
      }),
      new (require('@opentelemetry/instrumentation-express').ExpressInstrumentation)(),
      new (require('@opentelemetry/instrumentation-koa').KoaInstrumentation)(),
    ]) {
      instrumentation.setTracerProvider(provider);
    }
    return {
      onMatch({ label }) {
        const request = getRPCMetadata(context.active());
        if (request) request.route = label;
      },
      async names() {
        await provider.forceFlush();
        return exporter.getFinishedSpans().flatMap(({ name, parentSpanContext }) => (parentSpanContext ? [] : [name]));
      },
    };
  },

  sentry() {
    const Sentry = require('@sentry/node');
    const items = [];
    Sentry.init({
      dsn: 'http://key@127.0.0.1/1',
      tracesSampleRate: 1,
      transport: () => ({ send: async ([, sent]) => items.push(...sent) && {}, flush: async () => true }),
    });
    return {
      onMatch({ label }, { method }) {
        const name = `${method} ${label}`;
        const span = Sentry.getActiveSpan();
        if (span) Sentry.updateSpanName(Sentry.getRootSpan(span), name);
        Sentry.getIsolationScope().setTransactionName(name);
      },
      inHandler: () => Sentry.captureMessage(`${Math.random()}`),
      async names() {
        await Sentry.flush();
        const of = (type) => items.flatMap(([header, item]) => (header.type === type ? [item] : []));
        const spans = of('span').flatMap((batch) => batch.items);
        const served = spans
          .filter((span) => span.attributes['sentry.op']?.value === 'http.server')
          .map(({ name }) => name);
        return [...served, ...of('event').map(({ transaction }) => transaction)];
      },
    };
  },

  prometheus() {
    const { Histogram } = require('prom-client');
    const duration = new Histogram({
      name: 'http_request_duration_seconds',
      help: 'Time to answer',
      labelNames: ['method', 'route', 'status'],
    });
    function measure(request, response) {
      const end = duration.startTimer();
      response.once('close', () =>
        end({ method: request.method, route: request.typedRoute?.label ?? 'other', status: response.statusCode }),
      );
    }
    return {
      express: (app) => app.use((req, res, next) => next(measure(req, res))),
      koa: (app) => app.use((ctx, next) => next(measure(ctx, ctx.res))),
      fastify: (app) => app.addHook('onRequest', async (request, reply) => measure(request, reply.raw)),
      async names() {
        const counts = (await duration.get()).values.filter(({ metricName }) => metricName.endsWith('_count'));
        return counts.map(({ labels }) => `${labels.method} ${labels.route}`);
      },
    };
  },
};

const monitor = TOOLS[tool]();
const { once } = require('node:events');
const { createServer } = require('node:http');
const { connect } = require('node:net');
const { route, typedRouter } = require(`@routype/${kind}`);

async function GET(request, response) {
  await new Promise((resolve) => setImmediate(resolve));
  monitor.inHandler?.();
  if (kind === 'koa') request.body = 'ok';
  else await response.send('ok');
}

async function main() {
  const routes = [route('user', '/users/<id:int>?<tab?>', { GET }), route('file', '/files/**path', { GET })];
  const router = typedRouter(routes, { onMatch: monitor.onMatch });
  const app = kind === 'koa' ? new (require(framework))() : require(framework)();
  monitor[kind]?.(app);
  const server = await {
    express: () => createServer(app.use('/api', router)),
    koa: () => createServer(app.use(require('koa-mount')('/api', router)).callback()),
    fastify: async () => (await app.register(router, { prefix: '/api' }).ready()).server,
  }[kind]();

  await once(server.listen(0, '127.0.0.1'), 'listening');
  for (const path of ['/api/users/7?tab=a', '/api/files/a/b']) {
    const socket = connect(server.address().port, '127.0.0.1');
    socket.write(`GET ${path} HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\n\r\n`);
    await socket.toArray();
  }
  await once(server.close(), 'close');
  console.log(JSON.stringify(await monitor.names()));
}

main();
