import { setImmediate } from 'node:timers/promises';

/** A handler that responds in its framework's own way. `body` may be a function that makes it. */
export function controller(host, { status = 200, headers = {}, body, isLate }) {
  const make = () => (typeof body === 'function' ? body() : body);
  const respond = {
    express(_req, res) {
      const made = make();
      res.status(status).set(headers);
      if (typeof made?.pipe === 'function') made.pipe(res);
      else res.send(made);
    },
    koa(ctx) {
      ctx.status = status;
      ctx.body = make();
      ctx.set(headers);
    },
    fastify: (_request, reply) => void reply.code(status).headers(headers).send(make()),
  }[host.kind];
  if (!isLate) return respond;
  // Only Koa waits for a promise. The others are called back after the handler has returned nothing.
  return (request, response) => {
    const later = setImmediate().then(() => respond(request, response));
    return host.kind === 'koa' ? later : undefined;
  };
}
