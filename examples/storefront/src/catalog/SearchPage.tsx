import { Redirect, useSearchParams } from 'wouter';
import { Title } from '../ui/Title';
import { ProductList } from './ProductList';

export function SearchPage() {
  const [params] = useSearchParams();
  const search = params.get('q');
  if (!search) return <Redirect href="/" replace />;

  return (
    <ProductList search={search}>
      <Title>{`Results for “${search}”`}</Title>
    </ProductList>
  );
}
