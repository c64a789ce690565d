export { clientOf, mutationOf } from '../../sdk/testing/clients.ts';
export { PASSWORD, STAFF, usersOf } from '../../sdk/testing/users.ts';
