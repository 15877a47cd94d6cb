// Serves on loopback, and answers each message with the microseconds of processor time used so far.
import { SERVERS } from './servers.js';

const [host, kind] = process.argv.slice(2);
const server = await SERVERS[host](kind);

process.on('message', () => {
  const { user, system } = process.cpuUsage();
  process.send(user + system);
});
process.on('disconnect', () => process.exit());
server.listen(0, '127.0.0.1', () => process.send({ port: server.address().port }));
