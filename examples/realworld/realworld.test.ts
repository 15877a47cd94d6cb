// Drives each server through the typed client.
import assert from 'node:assert/strict';
import { after, describe, test } from 'node:test';
import { createTestClient } from 'routype/testing';
import { contracts } from './contracts.js';
import { FRAMEWORKS, listen } from './frameworks.js';

for (const [framework, load] of FRAMEWORKS) {
  describe(framework, async () => {
    const { server } = await load();
    // Only what the client would refuse to send needs a port.
    const baseUrl = `${await listen(server, 0)}/api`;
    after(() => server.close().closeAllConnections());
    const guest = createTestClient(server, contracts, { baseUrl: '/api' });

    async function join(username: string) {
      const user = { username, email: `${username}@example.com`, password: 'secret' };
      const response = await guest.register.POST({ body: { user } });
      assert.equal(response.status, 201);
      return createTestClient(server, contracts, {
        baseUrl: '/api',
        headers: { Authorization: `Token ${response.body.user.token}` },
      });
    }

    async function publish(author: typeof guest, title: string, tagList?: string[]) {
      const response = await author.publish.POST({
        body: { article: { title, description: 'On it', body: 'Text', tagList } },
      });
      assert.equal(response.status, 201);
      return response.body.article;
    }

    test('an account is made, changed and logged in to', async () => {
      const ada = await join('ada');
      const changed = await ada.me.PUT({ body: { user: { bio: 'Counts', password: 'better' } } });
      assert.equal(changed.status, 200);
      assert.deepEqual(Object.keys(changed.body.user).sort(), ['bio', 'email', 'image', 'token', 'username']);
      assert.deepEqual((await ada.me.GET()).body, changed.body);

      const logIn = (password: string) => guest.login.POST({ body: { user: { email: 'Ada@example.com', password } } });
      assert.deepEqual((await logIn('better')).body, changed.body);
      assert.equal((await logIn('secret')).status, 401);
      assert.equal((await guest.me.GET()).status, 401);
      assert.equal((await guest.me.GET({ headers: { Authorization: 'Token guessed' } })).status, 401);
    });

    test('what is wrong or taken is a 422', async () => {
      const bob = await join('bob');
      await join('eve');
      const responses = [
        await guest.register.POST({ body: { user: { username: 'new', email: 'nowhere', password: 'secret' } } }),
        await bob.me.PUT({ body: { user: { username: 'eve' } } }),
        await bob.me.PUT({ body: { user: {} } }),
      ];
      const places = responses.map(
        (response) => response.status === 422 && response.body.errors.body.join().split(':')[0],
      );
      assert.deepEqual(places, ['user.email', 'user.username', 'user']);
      const paged = await fetch(`${baseUrl}/articles?limit=0`);
      assert.deepEqual(
        [paged.status, await paged.json()],
        [422, { errors: { body: ['"limit" is "0"; expected uint(1..).'] } }],
      );
    });

    test('articles are listed, filtered, followed and favorited', async () => {
      const [cy, di] = [await join('cy'), await join('di')];
      const first = await publish(cy, 'Feed', ['training', 'dragons']);
      const second = await publish(cy, 'Feed');
      assert.deepEqual([first.slug, second.slug, first.tagList], ['feed-2', 'feed-3', ['dragons', 'training']]);
      assert.match(first.createdAt, /^\d{4}-.*\.\d{3}Z$/);

      const params = { slug: first.slug, username: 'cy' };
      await di.follow.POST({ params });
      await di.favorite.POST({ params });
      const seen = await di.article.GET({ params });
      assert.deepEqual(seen.body, {
        article: { ...first, favorited: true, favoritesCount: 1, author: { ...first.author, following: true } },
      });

      const slugsIn = (response: Awaited<ReturnType<typeof guest.feed.GET>>) =>
        response.status === 200 && [response.body.articlesCount, ...response.body.articles.map(({ slug }) => slug)];
      assert.deepEqual(slugsIn(await di.feed.GET()), [2, second.slug, first.slug]);
      assert.deepEqual(slugsIn(await guest.articles.GET({ query: { author: 'cy', offset: 1, limit: 1 } })), [
        2,
        first.slug,
      ]);
      assert.deepEqual(slugsIn(await guest.articles.GET({ query: { tag: 'dragons', favorited: 'di' } })), [
        1,
        first.slug,
      ]);
      assert.deepEqual(slugsIn(await guest.articles.GET({ query: { author: 'nobody' } })), [0]);
      assert.deepEqual((await guest.tags.GET()).body, { tags: ['dragons', 'training'] });

      await di.follow.DELETE({ params });
      assert.deepEqual((await di.favorite.DELETE({ params })).body, { article: first });
      assert.deepEqual((await di.profile.GET({ params })).body, {
        profile: { username: 'cy', bio: '', image: '', following: false },
      });
    });

    test('only its owner changes an article, or deletes it or a comment', async () => {
      const [owner, other] = [await join('fay'), await join('gil')];
      const { slug } = await publish(owner, 'Mine');
      const made = await other.comment.POST({ params: { slug }, body: { comment: { body: 'Well put' } } });
      assert.equal(made.status, 200);
      const params = { slug, id: made.body.comment.id };
      const body = { article: { body: 'Changed' } };
      const rejected = [
        await other.myArticle.PUT({ params, body }),
        await other.myArticle.DELETE({ params }),
        await owner.myComment.DELETE({ params }),
        await guest.myArticle.DELETE({ params }),
      ];
      assert.deepEqual(
        rejected.map(({ status }) => status),
        [403, 403, 403, 401],
      );
      assert.deepEqual((await guest.comments.GET({ params })).body, { comments: [made.body.comment] });

      const changed = await owner.myArticle.PUT({ params, body });
      assert.equal(changed.status, 200);
      assert.deepEqual([changed.body.article.title, changed.body.article.body], ['Mine', 'Changed']);
      assert.equal((await other.myComment.DELETE({ params })).status, 204);
      assert.deepEqual((await guest.comments.GET({ params })).body, { comments: [] });
      assert.equal((await owner.myArticle.DELETE({ params })).status, 204);
      assert.equal((await guest.article.GET({ params })).status, 404);
    });

    test('a body that an operation does not declare is ignored', async () => {
      const hal = await (await join('hal')).me.GET();
      assert.equal(hal.status, 200);
      const headers = { Authorization: `Token ${hal.body.user.token}`, 'Content-Type': 'application/json' };
      for (const method of ['POST', 'DELETE']) {
        const send = async (body: string) =>
          (await fetch(`${baseUrl}/profiles/hal/follow`, { method, headers, body })).status;
        assert.equal(await send(''), 200);
        assert.equal(await send('{"user":{}}'), 200);
        // Fastify parses every body, and keeps its own protection. Express and Koa leave this one unread.
        assert.equal(await send('{'), framework === 'fastify' ? 422 : 200);
      }
    });
  });
}
