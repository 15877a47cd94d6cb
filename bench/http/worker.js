// Serves on loopback. Asked, it gives the microseconds of processor time used so far, or the bytes in use.
const [servers, host, kind] = process.argv.slice(2);
const server = await (await import(servers)).SERVERS[host](kind);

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
