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

const token = { Token: [] };

const open = contract.with({ responses: { 401: null, 422: Errors } });
const signedIn = open.with({ security: [token] });
/** A token is welcome: it fills in `following` and `favorited`. */
const anyone = open.with({ security: [token, {}] });

const missing = { 404: Errors };
const notOwner = { ...missing, 403: Errors };

const about = (tag: string, summary: string) => ({ tags: [tag], summary });

export const login = open('login', '/users/login', {
  POST: { ...about('Users', 'Log in'), body: z.object({ user: Login }), responses: { 200: OneUser } },
});

export const register = open('register', '/users', {
  POST: { ...about('Users', 'Register'), body: z.object({ user: NewUser }), responses: { 201: OneUser } },
});

export const me = signedIn('me', '/user', {
  GET: { ...about('Users', 'Who am I'), responses: { 200: OneUser } },
  PUT: {
    ...about('Users', 'Change my account'),
    body: z.object({ user: UserChanges }),
    responses: { 200: OneUser },
  },
});

export const profile = anyone('profile', '/profiles/<username>', {
  GET: { ...about('Profiles', 'One profile'), responses: { 200: OneProfile, ...missing } },
});

export const follow = signedIn('follow', '/profiles/<username>/follow', {
  POST: { ...about('Profiles', 'Follow'), responses: { 200: OneProfile, ...missing } },
  DELETE: { ...about('Profiles', 'Stop following'), responses: { 200: OneProfile, ...missing } },
});

export const articles = anyone(
  'articles',
  '/articles?<tag?>&<author?>&<favorited?>&<offset:uint=0>&<limit:uint(1..)=20>',
  {
    GET: { ...about('Articles', 'The newest articles'), responses: { 200: Articles } },
  },
);

export const feed = signedIn('feed', '/articles/feed?<offset:uint=0>&<limit:uint(1..)=20>', {
  GET: { ...about('Articles', 'The newest by those I follow'), responses: { 200: Articles } },
});

export const publish = signedIn('publish', '/articles', {
  POST: {
    ...about('Articles', 'Publish'),
    body: z.object({ article: NewArticle }),
    responses: { 201: OneArticle },
  },
});

export const article = anyone('article', '/articles/<slug>', {
  GET: { ...about('Articles', 'One article'), responses: { 200: OneArticle, ...missing } },
});

export const myArticle = signedIn('myArticle', '/articles/<slug>', {
  PUT: {
    ...about('Articles', 'Change my article'),
    body: z.object({ article: NewArticle.partial() }),
    responses: { 200: OneArticle, ...notOwner },
  },
  DELETE: { ...about('Articles', 'Delete my article'), responses: { 204: null, ...notOwner } },
});

export const favorite = signedIn('favorite', '/articles/<slug>/favorite', {
  POST: { ...about('Articles', 'Add to my favorites'), responses: { 200: OneArticle, ...missing } },
  DELETE: { ...about('Articles', 'Take from my favorites'), responses: { 200: OneArticle, ...missing } },
});

export const comments = anyone('comments', '/articles/<slug>/comments', {
  GET: {
    ...about('Comments', "An article's comments"),
    responses: { 200: z.object({ comments: z.array(Comment) }), ...missing },
  },
});

export const comment = signedIn('comment', '/articles/<slug>/comments', {
  POST: {
    ...about('Comments', 'Comment'),
    body: z.object({ comment: z.object({ body: text }) }),
    responses: { 200: z.object({ comment: Comment }), ...missing },
  },
});

export const myComment = signedIn('myComment', '/articles/<slug>/comments/<id:int>', {
  DELETE: { ...about('Comments', 'Delete my comment'), responses: { 204: null, ...notOwner } },
});

export const tags = open('tags', '/tags', {
  GET: { ...about('Tags', 'All tags'), responses: { 200: z.object({ tags: z.array(z.string()) }) } },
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
