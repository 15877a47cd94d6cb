// Each contract's handlers. The compiler allows them only in a group that gives the context that they name.
import type { Handlers } from 'routype/koa';
import type * as api from '../contracts.js';
import { createService, type SignedIn, type Visitor } from '../service/index.js';

const { users, articles: library } = createService();

export const findViewer = (authorization?: string): Visitor => ({ viewer: users.signedIn(authorization) });

export const login: Handlers<typeof api.login> = { POST: (ctx) => users.login(ctx.request.body.user) };

export const register: Handlers<typeof api.register> = { POST: (ctx) => users.register(ctx.request.body.user) };

export const profile: Handlers<typeof api.profile, Visitor> = {
  GET: (ctx) => users.profile(ctx.params.username, ctx.state.viewer),
};

export const articles: Handlers<typeof api.articles, Visitor> = {
  GET: (ctx) => library.list(ctx.query, ctx.state.viewer),
};

export const article: Handlers<typeof api.article, Visitor> = {
  GET: (ctx) => library.one(ctx.params.slug, ctx.state.viewer),
};

export const comments: Handlers<typeof api.comments, Visitor> = {
  GET: (ctx) => library.comments(ctx.params.slug, ctx.state.viewer),
};

export const tags: Handlers<typeof api.tags> = { GET: () => library.tags() };

export const me: Handlers<typeof api.me, SignedIn> = {
  GET: (ctx) => ({ status: 200, body: { user: ctx.state.user } }),
  PUT: (ctx) => users.update(ctx.state.user, ctx.request.body.user),
};

export const follow: Handlers<typeof api.follow, SignedIn> = {
  POST: (ctx) => users.follow(ctx.params.username, ctx.state.user, 'add'),
  DELETE: (ctx) => users.follow(ctx.params.username, ctx.state.user, 'delete'),
};

export const feed: Handlers<typeof api.feed, SignedIn> = { GET: (ctx) => library.feed(ctx.query, ctx.state.user) };

export const publish: Handlers<typeof api.publish, SignedIn> = {
  POST: (ctx) => library.publish(ctx.request.body.article, ctx.state.user),
};

export const myArticle: Handlers<typeof api.myArticle, SignedIn> = {
  PUT: (ctx) => library.update(ctx.params.slug, ctx.request.body.article, ctx.state.user),
  DELETE: (ctx) => library.remove(ctx.params.slug, ctx.state.user),
};

export const favorite: Handlers<typeof api.favorite, SignedIn> = {
  POST: (ctx) => library.favorite(ctx.params.slug, ctx.state.user, 'add'),
  DELETE: (ctx) => library.favorite(ctx.params.slug, ctx.state.user, 'delete'),
};

export const comment: Handlers<typeof api.comment, SignedIn> = {
  POST: (ctx) => library.comment(ctx.params.slug, ctx.request.body.comment.body, ctx.state.user),
};

export const myComment: Handlers<typeof api.myComment, SignedIn> = {
  DELETE: (ctx) => library.removeComment(ctx.params.slug, ctx.params.id, ctx.state.user),
};
