import { useSearchParams } from 'wouter';
import type { ProductSort } from '../generated/graphql';

const SORTS: { value: ProductSort; label: string }[] = [
  { value: 'NEWEST', label: 'Newest' },
  { value: 'NAME', label: 'Name' },
  { value: 'PRICE', label: 'Lowest price' },
  { value: 'PRICE_DESC', label: 'Highest price' },
];

/** The order is kept in the URL, so that it survives the back button and can be shared. */
export function useSort(): ProductSort | undefined {
  const [params] = useSearchParams();
  return SORTS.find(({ value }) => value === params.get('sort'))?.value;
}

export function SortMenu({ defaultLabel }: { defaultLabel: string }) {
  const [params, setParams] = useSearchParams();
  const sort = useSort();

  function choose(value: string) {
    setParams({ ...Object.fromEntries(params), sort: value }, { replace: true });
  }

  return (
    <label className="sort-menu small">
      <span className="muted">Sort by</span>
      <select value={sort ?? ''} onChange={(event) => choose(event.target.value)}>
        <option value="">{defaultLabel}</option>
        {SORTS.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </label>
  );
}
