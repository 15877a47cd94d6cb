import type { Query } from 'routype';
import type { articles, feed, NewArticle } from '../contracts.js';
import { rejection, reply } from './replies.js';
import { profileOf, type User, type Viewer } from './users.js';

interface Written {
  body: string;
  author: User;
  createdAt: Date;
  updatedAt: Date;
}

interface Comment extends Written {
  id: number;
}

interface Article extends Written {
  slug: string;
  title: string;
  description: string;
  tagList: string[];
  fans: Set<User>;
  comments: Comment[];
}

const NO_ARTICLE = rejection(404, 'There is no such article');
const NOT_YOURS = rejection(403, 'Only its author can do that');

const sortedTags = (tags: string[] = []): string[] => [...new Set(tags)].sort((a, b) => a.localeCompare(b, 'en'));

const writtenBy = (author: User, now = new Date()) => ({ author, createdAt: now, updatedAt: now });

const commentFor = (comment: Comment, viewer: Viewer) => ({ ...comment, author: profileOf(comment.author, viewer) });

const articleFor = (article: Article, viewer: Viewer) => ({
  ...article,
  author: profileOf(article.author, viewer),
  favorited: viewer !== undefined && article.fans.has(viewer),
  favoritesCount: article.fans.size,
});

function pageOf(found: Article[], { offset, limit }: Query<typeof feed>, viewer: Viewer) {
  const articles = found.slice(offset, offset + limit).map((article) => articleFor(article, viewer));
  return reply(200, { articles, articlesCount: found.length });
}

export class Articles {
  /** The newest first. */
  private all: Article[] = [];
  private lastCommentId = 0;

  list({ tag, author, favorited, ...page }: Query<typeof articles>, viewer: Viewer) {
    const found = this.all
      .filter((article) => !tag || article.tagList.includes(tag))
      .filter((article) => !author || article.author.username === author)
      .filter((article) => !favorited || [...article.fans].some((fan) => fan.username === favorited));
    return pageOf(found, page, viewer);
  }

  feed(page: Query<typeof feed>, user: User) {
    const found = this.all.filter((article) => user.follows.has(article.author));
    return pageOf(found, page, user);
  }

  tags() {
    return reply(200, { tags: sortedTags(this.all.flatMap((article) => article.tagList)) });
  }

  one(slug: string, viewer: Viewer) {
    const article = this.find(slug);
    return article ? reply(200, { article: articleFor(article, viewer) }) : NO_ARTICLE;
  }

  publish(given: NewArticle, user: User) {
    const slug = this.freeSlug(given.title);
    const article: Article = {
      ...given,
      ...writtenBy(user),
      slug,
      tagList: sortedTags(given.tagList),
      fans: new Set(),
      comments: [],
    };
    this.all.unshift(article);
    return reply(201, { article: articleFor(article, user) });
  }

  update(slug: string, changes: Partial<NewArticle>, user: User) {
    const article = this.find(slug);
    if (!article) return NO_ARTICLE;
    if (article.author !== user) return NOT_YOURS;
    if (changes.title && changes.title !== article.title) article.slug = this.freeSlug(changes.title);
    Object.assign(article, changes, { tagList: sortedTags(changes.tagList ?? article.tagList), updatedAt: new Date() });
    return this.one(article.slug, user);
  }

  remove(slug: string, user: User) {
    const article = this.find(slug);
    if (!article) return NO_ARTICLE;
    if (article.author !== user) return NOT_YOURS;
    this.all = this.all.filter((other) => other !== article);
    return reply(204, null);
  }

  favorite(slug: string, user: User, change: 'add' | 'delete') {
    this.find(slug)?.fans[change](user);
    return this.one(slug, user);
  }

  comments(slug: string, viewer: Viewer) {
    const comments = this.find(slug)?.comments.map((comment) => commentFor(comment, viewer));
    return comments ? reply(200, { comments }) : NO_ARTICLE;
  }

  comment(slug: string, body: string, user: User) {
    const article = this.find(slug);
    if (!article) return NO_ARTICLE;
    const comment = { id: ++this.lastCommentId, body, ...writtenBy(user) };
    article.comments.unshift(comment);
    return reply(200, { comment: commentFor(comment, user) });
  }

  removeComment(slug: string, id: number, user: User) {
    const article = this.find(slug);
    const comment = article?.comments.find((each) => each.id === id);
    if (!article || !comment) return rejection(404, 'There is no such comment');
    if (comment.author !== user) return NOT_YOURS;
    article.comments = article.comments.filter((other) => other !== comment);
    return reply(204, null);
  }

  private find(slug: string): Article | undefined {
    return this.all.find((article) => article.slug === slug);
  }

  /** It is short enough for Fastify's `maxParamLength`, and never "feed", which is another route. */
  private freeSlug(title: string): string {
    const words = title
      .normalize('NFKD')
      .toLowerCase()
      .replace(/\p{M}/gu, '')
      .match(/[a-z\d]+/g);
    const stem = words?.join('-').slice(0, 80) ?? 'article';
    let slug = stem;
    for (let count = 2; slug === 'feed' || this.find(slug); count++) slug = `${stem}-${count}`;
    return slug;
  }
}
