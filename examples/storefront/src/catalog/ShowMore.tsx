import { useState } from 'react';
import { failureOf } from '../api/user-errors';
import { Alert } from '../ui/states';

export function ShowMore({ load }: { load: () => Promise<unknown> }) {
  const [isLoading, setIsLoading] = useState(false);
  const [error, setError] = useState<unknown>();

  async function showMore() {
    setError(undefined);
    setIsLoading(true);
    await load().catch(setError);
    setIsLoading(false);
  }

  return (
    <>
      <Alert>{failureOf(error)}</Alert>
      <button className="button quiet" disabled={isLoading} onClick={showMore}>
        Show more
      </button>
    </>
  );
}
