import type { Queries } from 'seamline';
import { keepMail } from '../storage/kept-mail.ts';
import type { Post } from './post.ts';

export function databasePost(db: Queries): Post {
  return { send: (mail) => keepMail(db, mail) };
}
