import type { Attempt, Delivery } from './domain/delivery.ts';
import type { Endpoint, EndpointDetails } from './domain/endpoint.ts';
import type { Mail } from './mail/post.ts';

export type MailView = Omit<Mail, 'accountId'> & { createdAt: Date };

export type WebhookEndpointView = EndpointDetails & Pick<Endpoint, 'id' | 'createdAt'>;

export type WebhookDeliveryView = Omit<Delivery, 'record' | 'end' | 'again'>;

export type WebhookAttemptView = Attempt;
