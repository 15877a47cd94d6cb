// Names and patterns, with no handlers. The server and the browser both import it.
import { route } from 'routype';

export const books = route('books', '/books?<sort:title|year=title>&<limit:uint(1..100)=20>');
export const book = route('book', '/books/<id:int>');
