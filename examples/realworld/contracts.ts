// The API of RealWorld's demo app. The three servers, the client and /docs all come from this file.
import { contract } from 'routype';
import { z } from 'zod';

const text = z.string().trim().min(1);
const password = z.string().min(1).max(200).meta({ format: 'password' });

const Profile = z
  .object({ username: z.string(), bio: z.string(), image: z.string(), following: z.boolean() })
  .meta({ id: 'Profile' });
const User = Profile.omit({ following: true }).extend({ email: z.string(), token: z.string() }).meta({ id: 'User' });
const written = { author: Profile, createdAt: z.date(), updatedAt: z.date() };
const Comment = z.object({ id: z.int(), body: z.string(), ...written }).meta({ id: 'Comment' });
const Preview = z
  .object({
    slug: z.string(),
    title: z.string(),
    description: z.string(),
    tagList: z.array(z.string()),
    favorited: z.boolean(),
    favoritesCount: z.int(),
    ...written,
  })
  .meta({ id: 'ArticlePreview' });
const Article = Preview.extend({ body: z.string() }).meta({ id: 'Article' });
const Errors = z.object({ errors: z.object({ body: z.array(z.string()) }) }).meta({ id: 'Errors' });

const Login = z.object({ email: text.toLowerCase(), password });
const NewUser = z.object({ username: text.max(64), email: z.email().toLowerCase(), password });
const UserChanges = NewUser.extend({ bio: z.string(), image: z.string() })
  .partial()
  .refine((changes) => Object.keys(changes).length > 0, 'Give at least one field');
const NewArticle = z.object({ title: text, description: text, body: text, tagList: z.array(text).optional() });

export type Login = z.output<typeof Login>;
export type NewUser = z.output<typeof NewUser>;
export type UserChanges = z.output<typeof UserChanges>;
export type NewArticle = z.output<typeof NewArticle>;

const OneUser = z.object({ user: User });
const OneProfile = z.object({ profile: Profile });
const OneArticle = z.object({ article: Article });
const Articles = z.object({ articles: z.array(Preview), articlesCount: z.int() });

const invalid = { 422: Errors };
const signedOut = { ...invalid, 401: null };
const missing = { ...signedOut, 404: Errors };
const notOwner = { ...missing, 403: Errors };

const security = [{ Token: [] }];
/** A token is welcome: it fills in `following` and `favorited`. */
const anyone = [...security, {}];

const about = (tag: string, summary: string) => ({ tags: [tag], summary });

export const login = contract('login', '/users/login', {
  POST: { ...about('Users', 'Log in'), body: z.object({ user: Login }), responses: { 200: OneUser, ...signedOut } },
});

export const register = contract('register', '/users', {
  POST: { ...about('Users', 'Register'), body: z.object({ user: NewUser }), responses: { 201: OneUser, ...invalid } },
});

export const me = contract('me', '/user', {
  GET: { ...about('Users', 'Who am I'), security, responses: { 200: OneUser, ...signedOut } },
  PUT: {
    ...about('Users', 'Change my account'),
    security,
    body: z.object({ user: UserChanges }),
    responses: { 200: OneUser, ...signedOut },
  },
});

export const profile = contract('profile', '/profiles/<username>', {
  GET: { ...about('Profiles', 'One profile'), security: anyone, responses: { 200: OneProfile, ...missing } },
});

export const follow = contract('follow', '/profiles/<username>/follow', {
  POST: { ...about('Profiles', 'Follow'), security, responses: { 200: OneProfile, ...missing } },
  DELETE: { ...about('Profiles', 'Stop following'), security, responses: { 200: OneProfile, ...missing } },
});

export const articles = contract(
  'articles',
  '/articles?<tag?>&<author?>&<favorited?>&<offset:uint=0>&<limit:uint(1..)=20>',
  {
    GET: { ...about('Articles', 'The newest articles'), security: anyone, responses: { 200: Articles, ...signedOut } },
  },
);

export const feed = contract('feed', '/articles/feed?<offset:uint=0>&<limit:uint(1..)=20>', {
  GET: { ...about('Articles', 'The newest by those I follow'), security, responses: { 200: Articles, ...signedOut } },
});

export const publish = contract('publish', '/articles', {
  POST: {
    ...about('Articles', 'Publish'),
    security,
    body: z.object({ article: NewArticle }),
    responses: { 201: OneArticle, ...signedOut },
  },
});

export const article = contract('article', '/articles/<slug>', {
  GET: { ...about('Articles', 'One article'), security: anyone, responses: { 200: OneArticle, ...missing } },
});

export const myArticle = contract('myArticle', '/articles/<slug>', {
  PUT: {
    ...about('Articles', 'Change my article'),
    security,
    body: z.object({ article: NewArticle.partial() }),
    responses: { 200: OneArticle, ...notOwner },
  },
  DELETE: { ...about('Articles', 'Delete my article'), security, responses: { 204: null, ...notOwner } },
});

export const favorite = contract('favorite', '/articles/<slug>/favorite', {
  POST: { ...about('Articles', 'Add to my favorites'), security, responses: { 200: OneArticle, ...missing } },
  DELETE: { ...about('Articles', 'Take from my favorites'), security, responses: { 200: OneArticle, ...missing } },
});

export const comments = contract('comments', '/articles/<slug>/comments', {
  GET: {
    ...about('Comments', "An article's comments"),
    security: anyone,
    responses: { 200: z.object({ comments: z.array(Comment) }), ...missing },
  },
});

export const comment = contract('comment', '/articles/<slug>/comments', {
  POST: {
    ...about('Comments', 'Comment'),
    security,
    body: z.object({ comment: z.object({ body: text }) }),
    responses: { 200: z.object({ comment: Comment }), ...missing },
  },
});

export const myComment = contract('myComment', '/articles/<slug>/comments/<id:int>', {
  DELETE: { ...about('Comments', 'Delete my comment'), security, responses: { 204: null, ...notOwner } },
});

export const tags = contract('tags', '/tags', {
  GET: { ...about('Tags', 'All tags'), responses: { 200: z.object({ tags: z.array(z.string()) }), ...invalid } },
});

export const contracts = [
  login,
  register,
  me,
  profile,
  follow,
  articles,
  feed,
  publish,
  article,
  myArticle,
  favorite,
  comments,
  comment,
  myComment,
  tags,
];
