import { type Header, keyOf } from '../columns.ts';

/**
 * Exports that would pass for a plain sheet or fail as one, and the headings that give each away.
 * Their prices depend on rules and rows that a sheet does not have.
 */
const TELLTALES: Readonly<Record<string, readonly string[]>> = {
  "BigCommerce's export": [
    'Item Type + Product Code/SKU',
    'Item + ID + Options + Inventory Tracking',
    'Item + ID + Type + Is Visible',
  ],
  "Wix's export": ['handleId + fieldType', 'handle + fieldType'],
  "Squarespace's export": [
    'Product ID [Non Editable]',
    'Product Type [Non Editable]',
    'Product Page + Product URL + On Sale',
  ],
  "Etsy's export": [
    'CURRENCY_CODE + MATERIALS',
    'CURRENCY_CODE + IMAGE1',
    'VARIATION 1 TYPE + VARIATION 1 VALUES',
  ],
  "Medusa's export": [
    'Product Handle + Product Title + Product Status',
    'Product Handle + Variant Title',
  ],
  "Saleor's export": ['(channel price amount)', '(channel published)'],
  "Square's export": ['Token + Item Name + Variation Name'],
  'a Google Merchant feed': [
    'id + title + availability + link',
    'id + title + availability + image_link',
    'id + title + availability + condition',
  ],
  "Magento 1's export": ['sku + _attribute_set + _type'],
  "PrestaShop's file of combinations": ['Attribute (Name:Type:Position)', 'Impact on price'],
  "PrestaShop 1.6's list of products": ['Reference + Base price + Final price'],
};

const SIGNATURES = Object.entries(TELLTALES).flatMap(([system, signatures]) =>
  signatures.map((signature) => ({
    system,
    // Saleor writes a channel's name before the brackets.
    parts: signature
      .split(' + ')
      .map((part) => ({ key: keyOf(part), isEnd: part.startsWith('(') })),
  })),
);

/** What a file with this header is, if it is known and cannot be read. */
export function unsupportedSystemOf({ keys }: Header): string | undefined {
  return SIGNATURES.find(({ parts }) =>
    parts.every(({ key, isEnd }) =>
      keys.some((each) => (isEnd ? each.endsWith(key) : each === key)),
    ),
  )?.system;
}
