import { useLocation, useSearchParams } from 'wouter';

export function SearchBox() {
  const [, navigate] = useLocation();
  const [params] = useSearchParams();

  function search(form: FormData) {
    const q = String(form.get('q')).trim();
    navigate(q ? `/search?${new URLSearchParams({ q })}` : '/');
  }

  return (
    <form role="search" action={search}>
      <input
        type="search"
        name="q"
        aria-label="Search the shop"
        placeholder="Search"
        maxLength={100}
        defaultValue={params.get('q') ?? ''}
      />
    </form>
  );
}
