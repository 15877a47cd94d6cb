import { createParser, PatternError, route } from '@routype/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { github } from '../support/github.js';

/** What defining a route says: its warnings, or its error. */
function saidOf(pattern) {
  const said = [];
  try {
    createParser({ onWarning: (message) => said.push(message) }).route('r', pattern);
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    said.push(error.message);
  }
  return said;
}

test.each([
  ['/files/(.*)', '/files/**path'],
  ['/files/:path+', '/files/**path'],
  ['/files/:path*', '/files/**path'],
  ['/files/:path(.*)', '/files/**path'],
  ['/users/:id(\\d+)', '/users/<id:uint>'],
  ['/users/:id(\\d+)?', '/users{/<id:uint>}'],
  ['/users/:user-id?', '/users{/<user-id>}'],
  ['/feed/(..)photo', '/feed/photo'],
  ['/(en|fr)/home', '/{en|fr}/home'],
  ['/ab+cd', '/ab<more:yourType>cd'],
  ['/files/*splat', '/files/**splat'],
  ['/files{/*path}', '/files/**path'],
  ['/files/{*rest}', '/files/**rest'],
  ['/user{s}', '/{user|users}'],
  ['/:café', '/<cafe>'],
  ['/:"user-id"', '/<user-id>'],
  ['/:file{.+}', '/**file'],
  ['/posts/:id{[0-9]+}', '/posts/<id:uint>'],
  ['/name::verb', '/name\\:verb'],
  ['/users/:user-id', '/users/<user-id>'],
  ['/posts/[id]', '/posts/<id>'],
  ['/docs/[...slug]', '/docs/**slug'],
  ['/docs/[[...slug]]', '/docs/**slug'],
  ['/(shop)/cart', '/cart'],
  ['/users/<string:slug>', '/users/<slug>'],
  ['/users/<int:id>', '/users/<id:uint>'],
  ['/files/<path:name>', '/files/**name'],
  ['/files/{path...}', '/files/**path'],
  ['/posts/{$}', '/posts/'],
  ['/users/{id:[0-9]+}', '/users/<id:uint>'],
  ['/a%20b', '/a b'],
  ['/[org]/[repo]?<q>', '/<org>/<repo>?<q>'],
])('%s is told once of %s', (pattern, ours) => {
  const [message, ...others] = saidOf(pattern);
  expect([/meant (.*?)(\. Pass .*)?$/m.exec(message)?.[1], others]).toEqual([ours, []]);
  expect(message).toMatch(/^ +\^$/m);
  if (!ours.includes('yourType')) expect(saidOf(ours)).toEqual([]);
});

test.each([
  ...[
    '/c++',
    '/near/:lat-:lng',
    '/users(<id:int>)',
    '/$count',
    '/at/12:30',
    '/100%',
    '/photos/*/*.jpg',
    '/doc/*name',
    '/v1/<name>\\:cancel',
    '/<path:string>',
    '/{slug:string}',
  ],
  ...[
    '/files/\\(.*)',
    '/files/:path\\+',
    '/posts/\\[id]',
    '/name\\::verb',
    '/users/:user\\-id',
    '/:caf\\é',
    '/a\\%20b',
  ],
])('%s gets no warning', (pattern) => {
  expect(saidOf(pattern)).toEqual([]);
});

test("GitHub's table gets none", () => {
  expect(github.flatMap(({ pattern }) => saidOf(pattern))).toEqual([]);
});

test('a pattern keeps its meaning, and by default the warning goes to the console', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const user = route('user', '/users/:user-id');
  expect([user.match('/users/7-id').params, user.match('/users/7')]).toEqual([{ user: '7' }, null]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Route "user"')]]);
});

test('"did you mean" is for a name that is near', () => {
  expect(
    [saidOf('/<id:uiid>')[0], saidOf('/<id:objectid>')[0]].map((message) => message.includes('Did you mean')),
  ).toEqual([true, false]);
});
