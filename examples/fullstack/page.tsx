import { QueryClient, QueryClientProvider, useInfiniteQuery, useMutation, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { createClient, createQueries } from 'routype/client';
import { activity, download, files, login, session } from './api.js';

const api = createClient([activity, download, files, login, session], { baseUrl: '/api' });
const queries = createQueries(api);
const queryClient = new QueryClient({ defaultOptions: { queries: { retry: false } } });

const refresh = (queryKey: readonly unknown[]) => queryClient.invalidateQueries({ queryKey });

/** `isError` narrows the error to a response that the contract declares. */
function describe(error: Error) {
  if (queries.login.POST.isError(error, 401)) return error.body.message;
  if (queries.files.POST.isError(error, 409)) return `${error.body.owner} has already shared a file of that name.`;
  return queries.files.POST.isError(error, 413) ? 'That file is over 5 MB.' : error.message;
}

function Failure({ error }: { error: Error | null }) {
  return error && <p role="alert">{describe(error)}</p>;
}

async function saveAsCsv() {
  const response = await api.files.GET({ headers: { accept: 'text/csv' } });
  if (response.status !== 200 || response.media !== 'text') return;
  const href = `data:text/csv;charset=utf-8,${encodeURIComponent(response.body)}`;
  Object.assign(document.createElement('a'), { href, download: 'files.csv' }).click();
}

/** Calls `onSeen` when it is scrolled into view. */
function EndOfList({ onSeen }: { onSeen: () => void }) {
  function watch(element: HTMLElement) {
    const observer = new IntersectionObserver(([entry]) => entry?.isIntersecting && onSeen());
    observer.observe(element);
    return () => observer.disconnect();
  }
  return <small ref={watch}>Loading more…</small>;
}

function Login() {
  const { mutate, error } = useMutation({
    ...queries.login.POST.mutationOptions(),
    onSuccess: () => refresh(queries.session.key()),
  });
  return (
    <form
      className="card login"
      action={(form) => mutate({ body: { name: `${form.get('name')}`, password: `${form.get('password')}` } })}
    >
      <h2>Log in</h2>
      <label>
        Name <input name="name" required />
      </label>
      <label>
        Password <input name="password" type="password" placeholder="demo" required />
      </label>
      <button type="submit">Log in</button>
      <Failure error={error} />
    </form>
  );
}

function Files() {
  const list = useInfiniteQuery(
    queries.files.GET.infiniteOptions({
      input: (before: number | undefined) => ({ query: { before } }),
      initialPageParam: undefined,
      // The list is a string only for a call that asks for CSV.
      getNextPageParam: (page) => (typeof page === 'string' ? null : page.next),
    }),
  );
  const shown = list.data?.pages.flatMap((page) => (typeof page === 'string' ? [] : page.items));
  const upload = useMutation({
    ...queries.files.POST.mutationOptions(),
    onSuccess: () => refresh(queries.files.key()),
  });
  return (
    <section className="card">
      <h2>Files</h2>
      <label>
        Upload a file{' '}
        <input
          type="file"
          onChange={({ target }) => target.files?.[0] && upload.mutate({ body: { file: target.files[0] } })}
        />
      </label>
      <button type="button" onClick={saveAsCsv}>
        Save the list as CSV
      </button>
      <Failure error={upload.error ?? list.error} />
      <ul>
        {shown?.map(({ id, name, size, owner }) => (
          <li key={id}>
            <a href={`/api${download.href({ id })}`}>{name}</a>
            <small>
              {Math.ceil(size / 1000)} kB, from {owner}
            </small>
          </li>
        ))}
      </ul>
      {list.hasNextPage && !list.isFetching && !list.isError && <EndOfList onSeen={list.fetchNextPage} />}
      {shown?.length === 0 && <small>Nothing here yet.</small>}
    </section>
  );
}

function Activity() {
  const [lines, setLines] = useState<{ id: number; text: string }[]>([]);
  const [state, setState] = useState('connecting');

  useEffect(() => {
    const controller = new AbortController();
    async function watch() {
      const response = await api.activity.GET({ signal: controller.signal });
      if (response.status !== 200) return;
      setState('live');
      for await (const { event, data } of response.body) {
        const text =
          event === 'uploaded' ? `${data.owner} uploaded ${data.name}` : `${data.by} downloaded ${data.name}`;
        setLines((earlier) => [{ id: earlier.length, text }, ...earlier]);
        if (event === 'uploaded') refresh(queries.files.key());
      }
    }
    const offline = () => controller.signal.aborted || setState('offline');
    watch().then(offline, offline);
    return () => controller.abort();
  }, []);

  return (
    <section className="card">
      <h2>
        Activity <small className={state}>{state}</small>
      </h2>
      <ul>
        {lines.map(({ id, text }) => (
          <li key={id}>{text}</li>
        ))}
      </ul>
    </section>
  );
}

function App() {
  const { data: user, isPending } = useQuery(queries.session.GET.queryOptions());
  return (
    <>
      <header>
        <h1>Shared files</h1>
        {user && <span>Logged in as {user.name}</span>}
      </header>
      {user ? (
        <main>
          <Files />
          <Activity />
        </main>
      ) : (
        !isPending && <Login />
      )}
    </>
  );
}

createRoot(document.getElementById('root') ?? document.body).render(
  <QueryClientProvider client={queryClient}>
    <App />
  </QueryClientProvider>,
);
