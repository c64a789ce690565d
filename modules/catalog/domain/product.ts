import { newId, type StoredCustomFields } from 'seamline';

export type ProductStatus = 'DRAFT' | 'PUBLISHED' | 'ARCHIVED';

export interface Image {
  url: string;
  alt: string | null;
}

export class Product {
  readonly id = newId();
  readonly createdAt = new Date();
  updatedAt = this.createdAt;
  slug: string;
  name: string;
  /** Sanitised HTML. */
  description: string | null = null;
  status: ProductStatus = 'PUBLISHED';
  vendor: string | null = null;
  tags: string[] = [];
  images: Image[] = [];
  optionNames: string[] = [];
  customFields: StoredCustomFields = {};

  constructor(slug: string, name: string) {
    this.slug = slug;
    this.name = name;
  }
}
