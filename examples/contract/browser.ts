import type { Book } from '../library.js';
import { book, books } from './routes.js';

/** A link for each of the oldest books. A wrong key or type in either `href` is a compile error. */
export async function oldestBooks(origin: string): Promise<{ title: string; link: string }[]> {
  const response = await fetch(origin + books.href({}, { sort: 'year', limit: 2 }));
  const found: Book[] = await response.json();
  return found.map(({ id, title }) => ({ title, link: book.href({ id }) }));
}
