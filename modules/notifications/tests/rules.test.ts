import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { Endpoint, signingVersions } from '../domain/endpoint.ts';
import { paragraph, render } from '../domain/letter.ts';
import { readNotificationSettings } from '../settings.ts';
import { mailboxOf } from '#platform/kernel/mailbox.ts';

describe('a letter', () => {
  const rendered = (words) =>
    render(
      {
        subject: words,
        blocks: [
          paragraph(words),
          { rows: [[words, words]] },
          { label: words, url: `https://example.com/${words}` },
        ],
      },
      words,
    );

  it('has the same markup and lines, whatever its words are', async () => {
    const unit = fc.constantFrom(...'<>"\'&\r\n\u0085\u2028 a/=', '<script>', '</p>');
    const shapeOf = ({ subject, text, html }) =>
      [subject, text, html]
        .map((part) => part.match(/[\r\n\u0085\u2028]/g))
        .concat([html.match(/[<>"']/g)]);

    await fc.assert(
      fc.property(fc.string({ unit }), (words) => {
        expect(shapeOf(rendered(words))).toEqual(shapeOf(rendered('plain')));
      }),
      { seed: 1 },
    );
  });

  it('links only to the web', () => {
    const { html } = render(
      { subject: 'Parcel', blocks: [{ label: 'Track', url: 'javascript:void(0)' }] },
      'Store',
    );

    expect(html).toContain('<p>Track: javascript:void(0)</p>');
  });
});

describe("an endpoint's last secret", () => {
  it('signs for a day after a rotation', () => {
    const endpoint = new Endpoint({});
    endpoint.rotateSecret(new Date('2027-03-01T12:00:00Z'));

    expect(signingVersions(endpoint, new Date('2027-03-02T11:59:59Z'))).toEqual([2, 1]);
    expect(signingVersions(endpoint, new Date('2027-03-02T12:00:00Z'))).toEqual([2]);
  });
});

describe('the settings', () => {
  it.each([
    ['SMTP_URL', 'mail.example.com'],
    ['SEAMLINE_MAIL_FROM', 'the store'],
    ['SEAMLINE_STOREFRONT_URL', 'https://shop.example.com/?page=1'],
    ['SEAMLINE_WEBHOOK_ALLOWED_NETWORKS', '10.0.0.0/8,intranet'],
    ['SEAMLINE_WEBHOOK_RETRY_SECONDS', '5,soon'],
  ])('name %s when it is %j', (name, value) => {
    expect(() => readNotificationSettings({ [name]: value }, {})).toThrow(`Bad setting ${name}`);
  });

  it('need a sender for SMTP in production', () => {
    const read = () =>
      readNotificationSettings({ SMTP_URL: 'smtp://mail.example.com' }, { production: true });

    expect(read).toThrow('Bad setting SEAMLINE_MAIL_FROM');
  });
});

it.each([
  ['buyer+1@example.com', 'buyer@example.com'],
  ['b.u.yer+a+b@googlemail.com', 'buyer@gmail.com'],
  ['b.uyer@example.com', 'b.uyer@example.com'],
])('counts mail to %s against %s', (address, mailbox) => {
  expect(mailboxOf(address)).toBe(mailbox);
});
