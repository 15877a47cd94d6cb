// Serves on loopback. Asked, it gives the microseconds of processor time used so far, or the bytes in use.
const [servers, host, kind, variant] = process.argv.slice(2);
// Before any schema is made.
if (variant === 'compile' || kind.endsWith('compiled')) await import('zod/compile');
const server = await (await import(servers)).SERVERS[host](kind);

// A contender waits while the others take their turns.
server.keepAliveTimeout = 0;

process.on('message', (question) => {
  if (question === 'collect') globalThis.gc();
  if (question === 'time') {
    const { user, system } = process.cpuUsage();
    process.send(user + system);
  } else {
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    process.send(heapUsed + arrayBuffers);
  }
});
process.on('disconnect', () => process.exit());
server.listen(0, '127.0.0.1', () => process.send({ port: server.address().port }));
