import { Title } from '../ui/Title';
import { ProductList } from './ProductList';

export function HomePage() {
  return (
    <ProductList>
      <Title>Good things for every day</Title>
      <p className="muted">A short list of well-made goods for the kitchen and the study.</p>
    </ProductList>
  );
}
