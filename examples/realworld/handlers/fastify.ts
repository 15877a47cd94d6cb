// Each contract's handlers. The compiler allows them only in a group that gives the context that they name.
import type { Handlers } from 'routype/fastify';
import type * as api from '../contracts.js';
import { createService, type SignedIn, type Visitor } from '../service/index.js';

const { users, articles: library } = createService();

export const findViewer = (authorization?: string): Visitor => ({ viewer: users.signedIn(authorization) });

export const login: Handlers<typeof api.login> = { POST: (req) => users.login(req.body.user) };

export const register: Handlers<typeof api.register> = { POST: (req) => users.register(req.body.user) };

export const profile: Handlers<typeof api.profile, Visitor> = {
  GET: (req) => users.profile(req.params.username, req.viewer),
};

export const articles: Handlers<typeof api.articles, Visitor> = { GET: (req) => library.list(req.query, req.viewer) };

export const article: Handlers<typeof api.article, Visitor> = {
  GET: (req) => library.one(req.params.slug, req.viewer),
};

export const comments: Handlers<typeof api.comments, Visitor> = {
  GET: (req) => library.comments(req.params.slug, req.viewer),
};

export const tags: Handlers<typeof api.tags> = { GET: () => library.tags() };

export const me: Handlers<typeof api.me, SignedIn> = {
  GET: (req) => ({ status: 200, body: { user: req.user } }),
  PUT: (req) => users.update(req.user, req.body.user),
};

export const follow: Handlers<typeof api.follow, SignedIn> = {
  POST: (req) => users.follow(req.params.username, req.user, 'add'),
  DELETE: (req) => users.follow(req.params.username, req.user, 'delete'),
};

export const feed: Handlers<typeof api.feed, SignedIn> = { GET: (req) => library.feed(req.query, req.user) };

export const publish: Handlers<typeof api.publish, SignedIn> = {
  POST: (req) => library.publish(req.body.article, req.user),
};

export const myArticle: Handlers<typeof api.myArticle, SignedIn> = {
  PUT: (req) => library.update(req.params.slug, req.body.article, req.user),
  DELETE: (req) => library.remove(req.params.slug, req.user),
};

export const favorite: Handlers<typeof api.favorite, SignedIn> = {
  POST: (req) => library.favorite(req.params.slug, req.user, 'add'),
  DELETE: (req) => library.favorite(req.params.slug, req.user, 'delete'),
};

export const comment: Handlers<typeof api.comment, SignedIn> = {
  POST: (req) => library.comment(req.params.slug, req.body.comment.body, req.user),
};

export const myComment: Handlers<typeof api.myComment, SignedIn> = {
  DELETE: (req) => library.removeComment(req.params.slug, req.params.id, req.user),
};
