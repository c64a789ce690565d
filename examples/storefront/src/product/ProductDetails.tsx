import './ProductDetails.css';
import { useState } from 'react';
import { graphql } from '../generated';
import type { ProductDetailsFragment } from '../generated/graphql';
import { Picture } from '../ui/Picture';
import { Title } from '../ui/Title';
import { choicesOf } from './choices';
import { Offer } from './Offer';
import { OptionPicker } from './OptionPicker';

graphql(`
  fragment ProductDetails on Product {
    id
    name
    description
    collections {
      id
      name
    }
    images {
      url
      alt
    }
    options {
      name
      values
    }
    variants {
      name
      imageUrl
      optionValues
      ...Offer
    }
  }
`);

export function ProductDetails({ product }: { product: ProductDetailsFragment }) {
  const { options, variants } = choicesOf(product);
  const [chosen, setChosen] = useState(variants[0]?.optionValues ?? []);
  const variant = variants.find(({ optionValues }) =>
    optionValues.every((value, index) => value === chosen[index]),
  );
  const [image] = product.images;

  return (
    <article className="product">
      <Picture url={variant?.imageUrl ?? image?.url} alt={image?.alt ?? product.name} />
      <div className="stack">
        <header>
          <p className="eyebrow">{product.collections[0]?.name}</p>
          <Title>{product.name}</Title>
        </header>
        {/* The server sanitises a description before it stores it. No other text is HTML. */}
        <div
          className="description muted"
          dangerouslySetInnerHTML={{ __html: product.description ?? '' }}
        />
        {options.map((option, index) => (
          <OptionPicker
            key={option.name}
            {...option}
            chosen={chosen[index]}
            onChoose={(value) => setChosen(chosen.with(index, value))}
          />
        ))}
        {variant ? (
          <Offer key={variant.id} variant={variant} />
        ) : (
          <p role="status">This combination is not made. Please choose another.</p>
        )}
      </div>
    </article>
  );
}
