import {
  type ExecutionResult,
  type FormattedExecutionResult,
  GraphQLError,
  type GraphQLFormattedError,
} from 'graphql';
import {
  CloseCode,
  makeServer,
  MessageType,
  parseMessage,
  type WebSocket as ProtocolSocket,
} from 'graphql-ws';
import type { WebSocket } from 'ws';
import { type Budget, ClientGone } from '#platform/budget/budget.ts';
import { AccessDenied, ExpectedError } from '#platform/kernel/errors.ts';
import { errorsFor } from '../admission/rejection.ts';
import { clientNameIn, isObject, readRequest, type Sender } from '../admission/request.ts';
import { requireWithinFixed } from '../limits/limits.ts';
import type { Pipeline } from '../pipeline.ts';
import type { Subscription } from './subscription.ts';

const MAX_UNSENT_BYTES = 8 * 1024 * 1024;
const TRY_AGAIN_LATER = 1013;

type Outcome = FormattedExecutionResult | AsyncIterable<FormattedExecutionResult>;

/** Speaks graphql-ws on one socket. The library keeps the protocol, and admission does the rest. */
export function speakGraphqlWs(socket: WebSocket, upgraded: Sender, pipeline: Pipeline): void {
  const { admission, subscriptions, executor, log } = pipeline;
  const open = new Set<Subscription>();
  /** By the id of each operation that is being answered or is about to open. */
  const starting = new Map<string, Budget>();
  let sender = upgraded;

  function follow(subscription: Subscription): Outcome {
    open.add(subscription);
    subscription.closed.addEventListener('abort', () => open.delete(subscription));
    if (socket.readyState !== socket.OPEN) subscription.close();
    return iterate(subscription);
  }

  // What admission returns travels to `execute` and `subscribe` as the root value.
  const outcomeIn = ({ rootValue }: { rootValue?: unknown }) => rootValue as ExecutionResult;

  const server = makeServer({
    execute: outcomeIn,
    subscribe: outcomeIn,
    // The errors in a result are formatted already.
    onNext: (_context, _id, _payload, _args, result) => result as FormattedExecutionResult,

    async onConnect({ connectionParams = {} }) {
      sender = withParameters(upgraded, connectionParams);
      try {
        await admission.identify(sender);
        return true;
      } catch (failure) {
        if (!(failure instanceof ExpectedError)) throw failure;
        socket.close(
          failure instanceof AccessDenied ? CloseCode.Forbidden : TRY_AGAIN_LATER,
          failure.code,
        );
        return false;
      }
    },

    async onSubscribe(_context, id, payload) {
      const budget = admission.newBudget();
      starting.set(id, budget);
      try {
        requireWithinFixed('operations', starting.size + open.size);
        const admitted = await admission.admitAndExecute(readRequest(payload), sender, budget);
        return {
          schema: executor.schema,
          document: admitted.document.node,
          operationName: admitted.operation.node.name?.value,
          rootValue: admitted.result ?? follow(subscriptions.open(admitted)),
        };
      } catch (failure) {
        return errorsFor(failure, sender.correlationId, log).map(asGraphQLError);
      } finally {
        if (starting.get(id) === budget) starting.delete(id);
      }
    },
  });

  // The library tells of a client's "complete" only once the operation has ended by itself.
  socket.on('message', (data: Buffer) => {
    const id = starting.size > 0 ? completedBy(data) : undefined;
    if (id !== undefined) starting.get(id)?.stop(new ClientGone());
  });

  const closed = server.opened(adapt(socket, pipeline), undefined);
  socket.once('close', (code, reason) => {
    for (const budget of starting.values()) budget.stop(new ClientGone());
    for (const subscription of open) subscription.close();
    void closed(code, String(reason));
  });
}

function completedBy(data: Buffer): string | undefined {
  try {
    const message = parseMessage(data.toString());
    return message.type === MessageType.Complete ? message.id : undefined;
  } catch {
    // The library closes the socket on it.
    return undefined;
  }
}

/** A browser cannot set headers on a WebSocket, so they may come with `connection_init` instead. */
function withParameters(sender: Sender, parameters: Readonly<Record<string, unknown>>): Sender {
  const given = isObject(parameters.headers) ? parameters.headers : parameters;
  const texts = Object.entries(given).flatMap(([name, value]) =>
    typeof value === 'string' ? [[name.toLowerCase(), value] as const] : [],
  );
  const headers = Object.fromEntries(texts);

  return {
    ...sender,
    authorization: headers.authorization ?? sender.authorization,
    clientName: clientNameIn(headers) ?? sender.clientName,
  };
}

/** A generator's own `return` would wait for the next event, which may never come. */
function iterate(subscription: Subscription): AsyncIterableIterator<FormattedExecutionResult> {
  const events = subscription.events();

  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    async next() {
      const step = await events.next();
      const [error] = step.done && step.value !== 'closed' ? step.value : [];
      if (error) throw asGraphQLError(error);
      return step;
    },
    return() {
      subscription.close();
      return Promise.resolve({ done: true, value: undefined });
    },
  };
}

function asGraphQLError({ message, locations, extensions }: GraphQLFormattedError): GraphQLError {
  return Object.assign(new GraphQLError(message, { extensions }), { locations });
}

/** `send` settles once the bytes have left, which is what holds a subscription to its reader's pace. */
function adapt(socket: WebSocket, { log }: Pipeline): ProtocolSocket {
  function dropIfBehind(): void {
    if (socket.bufferedAmount > MAX_UNSENT_BYTES) socket.terminate();
  }
  socket.on('ping', dropIfBehind);

  return {
    protocol: socket.protocol,
    close: (code, reason) => socket.close(code, reason),
    send(data) {
      dropIfBehind();
      return new Promise((resolve) => socket.send(data, () => resolve()));
    },
    onMessage(handle) {
      socket.on('message', (data: Buffer) => {
        handle(data.toString()).catch((err: unknown) => {
          log.debug({ err }, 'A WebSocket message was not understood');
          socket.close(CloseCode.BadRequest, 'Invalid message received');
        });
      });
    },
  };
}
