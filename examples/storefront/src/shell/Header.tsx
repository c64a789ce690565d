import './Header.css';
import { Link } from 'wouter';
import { CartLink } from '../cart/CartLink';
import { CollectionLinks } from '../catalog/CollectionLinks';
import { SearchBox } from '../catalog/SearchBox';
import mark from './mark.svg';

export function Header() {
  return (
    <header className="header">
      <Link href="/" className="brand">
        <img src={mark} alt="" width={28} height={28} />
        Seamline Goods
      </Link>
      <CollectionLinks />
      <SearchBox />
      <CartLink />
    </header>
  );
}
