// `routype draft` has Node load this file in each process of its command. No server loads it otherwise.
import { watchFastifyApps } from './fastify';
import { watchHttpServers } from './http';
import { isRecording } from './journal';
import { watchKoaApps } from './koa';

if (isRecording) {
  watchKoaApps();
  watchHttpServers(watchFastifyApps());
}
