import './App.css';
import { Route, Switch } from 'wouter';
import { CartPage } from '../cart/CartPage';
import { CollectionPage } from '../catalog/CollectionPage';
import { HomePage } from '../catalog/HomePage';
import { SearchPage } from '../catalog/SearchPage';
import { CheckoutPage } from '../checkout/CheckoutPage';
import { OrderPage } from '../order/OrderPage';
import { ProductPage } from '../product/ProductPage';
import { DeadEnd } from '../ui/states';
import { Header } from './Header';
import { Main } from './Main';

export function App() {
  return (
    <div className="app">
      <a href="#main" className="visually-hidden">
        Skip to the content
      </a>
      <Header />
      <Main>
        <Switch>
          <Route path="/" component={HomePage} />
          <Route path="/search" component={SearchPage} />
          <Route path="/collections/:slug">{({ slug }) => <CollectionPage slug={slug} />}</Route>
          <Route path="/products/:slug">{({ slug }) => <ProductPage slug={slug} />}</Route>
          <Route path="/cart" component={CartPage} />
          <Route path="/checkout" component={CheckoutPage} />
          <Route path="/orders/:id">{({ id }) => <OrderPage id={id} />}</Route>
          <Route>
            <DeadEnd title="Page not found">There is nothing at this address.</DeadEnd>
          </Route>
        </Switch>
      </Main>
      <footer className="muted small">An example shop, built on Seamline.</footer>
    </div>
  );
}
