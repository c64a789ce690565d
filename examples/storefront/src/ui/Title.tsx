/** A page's heading, which also names the browser's tab. */
export function Title({ children }: { children: string }) {
  return (
    <>
      <title>{`${children} · Seamline Goods`}</title>
      <h1>{children}</h1>
    </>
  );
}
