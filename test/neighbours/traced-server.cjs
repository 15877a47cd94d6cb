// Serves one request on each framework with OpenTelemetry's HTTP instrumentation, and prints the server spans.
// It is a program of its own because the instrumentation must patch `http` before anything loads it.
const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http');
const { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } = require('@opentelemetry/sdk-trace-node');

const exporter = new InMemorySpanExporter();
const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
provider.register();
new HttpInstrumentation({ disableOutgoingRequestInstrumentation: true }).setTracerProvider(provider);

const { once } = require('node:events');
const { createServer, get } = require('node:http');
const { context } = require('@opentelemetry/api');
const { getRPCMetadata } = require('@opentelemetry/core');

function onMatch({ pattern }) {
  const request = getRPCMetadata(context.active());
  if (request) request.route = pattern;
}

function routerFor(host, GET) {
  const { route, typedRouter } = require(`@routype/${host}`);
  return typedRouter([route('user', `/${host}/<id:int>`, { GET })], { onMatch });
}

async function main() {
  const fastify = await require('fastify')()
    .register(routerFor('fastify', () => 'ok'))
    .ready();
  const servers = {
    express: createServer(require('express')().use(routerFor('express', (_req, res) => res.end()))),
    koa: createServer(new (require('koa'))().use(routerFor('koa', (ctx) => ctx.res.writeHead(200))).callback()),
    fastify: fastify.server,
  };
  for (const [host, server] of Object.entries(servers)) {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    get({ host: '127.0.0.1', port: server.address().port, path: `/${host}/7`, agent: false }, (response) => {
      response.resume().on('end', () => server.close());
    });
    await once(server, 'close');
  }
  await provider.forceFlush();
  console.log(
    JSON.stringify(exporter.getFinishedSpans().map(({ name, attributes }) => [name, attributes['http.route']])),
  );
}

main();
