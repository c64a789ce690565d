import { newId, type StoredCustomFields } from 'seamline';

/** A named group of products. A product can be in any number of them. */
export class Collection {
  readonly id = newId();
  slug: string;
  name: string;
  /** Sanitised HTML. */
  description: string | null = null;
  customFields: StoredCustomFields = {};

  constructor(slug: string, name: string) {
    this.slug = slug;
    this.name = name;
  }
}
