// The data behind the examples. In a real service this is your database.

export interface Book {
  id: number;
  title: string;
  year: number;
}

const books: Book[] = [
  { id: 1, title: 'Frankenstein', year: 1818 },
  { id: 2, title: 'Middlemarch', year: 1871 },
  { id: 3, title: 'Dracula', year: 1897 },
];

export function listBooks({ sort, limit }: { sort: 'title' | 'year'; limit: number }): Book[] {
  return [...books].sort((a, b) => (a[sort] < b[sort] ? -1 : 1)).slice(0, limit);
}

export const findBook = (id: number): Book | undefined => books.find((book) => book.id === id);

export function removeBook(id: number): boolean {
  const index = books.findIndex((book) => book.id === id);
  return index >= 0 && books.splice(index, 1).length > 0;
}
